//! A collection of vector files: the built-in ones, and any that a user adds.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

use dsc_spec_model::Clause;
use dsc_spec_model::m493::Context;
use include_dir::{Dir, include_dir};

use crate::file::{self, File};
use crate::scenario::{self, Scenario};
use crate::vector_set::VectorSet;
use crate::yaml::Yaml;
use crate::{FileError, Vector};

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/data");

/// How far below a folder files are looked for. It also ends a loop of links.
const MAX_FOLDER_DEPTH: usize = 16;

/// Vectors, resolved for every edition and band.
///
/// ```
/// use dsc_spec_model::Band;
/// use dsc_spec_model::m493::{Context, Edition};
/// use dsc_vectors::Library;
///
/// let library = Library::built_in();
/// let alert = library.get("m493/alert", Context::new(Edition::E16, Band::Vhf)).unwrap();
/// assert_eq!(alert.air.bits().unwrap().len(), 540);
/// ```
#[derive(Debug, Clone)]
pub struct Library {
    sets: Vec<VectorSet>,
    /// The id of every vector so far, whatever it applies to.
    known: HashSet<String>,
    digest: u64,
}

impl Default for Library {
    /// A library with nothing in it.
    fn default() -> Self {
        Self {
            sets: Context::all().map(VectorSet::new).collect(),
            known: HashSet::new(),
            digest: 0xcbf2_9ce4_8422_2325,
        }
    }
}

impl Library {
    /// The vectors that come with this release.
    pub fn built_in() -> Self {
        Self::built_in_for(&Vec::from_iter(Context::all()))
    }

    /// The same, more quickly: the vectors that `like_each` makes are there only in `contexts`.
    #[doc(hidden)]
    pub fn built_in_for(contexts: &[Context]) -> Self {
        let mut library = Self::default();
        let mut files: Vec<_> = BUILT_IN.dirs().flat_map(Dir::files).collect();
        files.sort_by_key(|file| file.path());
        for file in files {
            let text = crate::text::decode(file.contents());
            let yaml = Yaml::new(file.path().display(), text);
            let added = yaml.and_then(|yaml| library.add_for(&yaml, contexts));
            added.expect("the tests load every built-in file");
        }
        library
    }

    /// Adds a file, or every `.yaml` and `.yml` file below a folder in the order of their names.
    pub fn add_path(&mut self, path: &Path) -> Result<(), FileError> {
        let mut files = Vec::new();
        match path.is_dir() {
            true => find(path, 0, &mut files)?,
            false => files.push(path.to_owned()),
        }
        if files.is_empty() {
            return Err(FileError::new(path.display(), "holds no .yaml file"));
        }
        files.iter().try_for_each(|it| self.add(&Yaml::read(it)?))
    }

    /// Adds the vectors of one text. They may be `like` any that are already here. After an
    /// error the library may hold some of them.
    pub fn add(&mut self, yaml: &Yaml) -> Result<(), FileError> {
        self.add_for(yaml, &Vec::from_iter(Context::all()))
    }

    fn add_for(&mut self, yaml: &Yaml, contexts: &[Context]) -> Result<(), FileError> {
        let file: File = yaml.parse(file::VERSION)?;
        self.sets.iter_mut().for_each(VectorSet::begin_file);
        let sole = file.system.sole_context();
        let takes = |set: &&mut VectorSet| sole.is_none_or(|it| it == set.context);
        for index in 0..file.vectors.len() {
            let (mut added, mut is_skipped) = (Vec::new(), false);
            for set in self.sets.iter_mut().filter(takes) {
                if file.vectors[index].like_each.is_some() && !contexts.contains(&set.context) {
                    is_skipped = true;
                    continue;
                }
                let before = set.vectors.len();
                file::resolve(&file, index, yaml, set, None, &self.known)?;
                added.extend(set.vectors[before..].iter().map(|it| it.id.clone()));
            }
            if added.is_empty() && !is_skipped {
                let message = "the vector applies to no edition and band";
                return Err(yaml.error(&format!("vectors/{index}"), message));
            }
            self.known.extend(added);
        }
        for index in 0..file.scenarios.len() {
            let is_known = |id: &&String| self.sets.iter().any(|it| it.scenario(id).is_some());
            if let Some(id) = file.scenarios[index]
                .like
                .as_ref()
                .filter(|id| !is_known(id))
            {
                let message = format!("no earlier scenario has the id `{id}`");
                return Err(yaml.error(&format!("scenarios/{index}/like"), message));
            }
            let mut applies = false;
            for set in self.sets.iter_mut().filter(takes) {
                let scenario = scenario::resolve(&file, index, yaml, set)?;
                applies |= scenario.is_some();
                set.add_scenario(scenario);
            }
            if !applies {
                let message = "the scenario applies to no edition, band and class";
                return Err(yaml.error(&format!("scenarios/{index}"), message));
            }
        }
        if file.vectors.is_empty() && file.scenarios.is_empty() {
            return Err(yaml.error("", "has no `vectors` and no `scenarios`"));
        }
        // FNV-1a: it tells one set of files from another, and is no defence against forgery.
        let mix = |sum: u64, byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        self.digest = yaml.text().bytes().fold(self.digest, mix);
        Ok(())
    }

    /// The vectors that a text gives for one edition on one band, without adding them.
    pub fn resolve(&self, yaml: &Yaml, context: Context) -> Result<Vec<Vector>, FileError> {
        let (file, mut set): (File, _) = (yaml.parse(file::VERSION)?, VectorSet::new(context));
        for index in 0..file.vectors.len() {
            file::resolve(&file, index, yaml, &mut set, self.set(context), &self.known)?;
        }
        Ok(set.vectors)
    }

    /// The vectors that apply to one edition on one band, in order.
    pub fn vectors(&self, context: Context) -> &[Vector] {
        self.set(context).map_or(&[], |set| &set.vectors)
    }

    /// One vector, if it applies there.
    pub fn get(&self, id: &str, context: Context) -> Option<&Vector> {
        self.set(context)?.get(id)
    }

    /// Every vector once for each edition and band that it applies to.
    pub fn all(&self) -> impl Iterator<Item = &Vector> {
        self.sets.iter().flat_map(|set| &set.vectors)
    }

    /// The scenarios that apply to one edition on one band, in order.
    #[doc(hidden)]
    pub fn scenarios(&self, context: Context) -> &[Scenario] {
        self.set(context).map_or(&[], |set| &set.scenarios)
    }

    /// The ids of the vectors and scenarios that cite each clause.
    pub fn citations(&self) -> HashMap<Clause, BTreeSet<&str>> {
        let mut cited: HashMap<_, BTreeSet<_>> = HashMap::new();
        let scenarios = self.sets.iter().flat_map(|set| &set.scenarios);
        let vectors = self.all().map(|it| (&it.id, &it.clauses));
        for (id, clauses) in vectors.chain(scenarios.map(|it| (&it.id, &it.clauses))) {
            for &clause in clauses {
                cited.entry(clause).or_default().insert(id.as_str());
            }
        }
        cited
    }

    /// A short text that changes whenever any of the files does.
    pub fn digest(&self) -> String {
        format!("{:016x}", self.digest)
    }

    /// The JSON Schema of a vector file.
    pub fn schema() -> serde_json::Value {
        schemars::schema_for!(File).into()
    }

    fn set(&self, context: Context) -> Option<&VectorSet> {
        self.sets.iter().find(|set| set.context == context)
    }
}

fn find(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) -> Result<(), FileError> {
    let fault = |message: String| FileError::new(folder.display(), message);
    if depth == MAX_FOLDER_DEPTH {
        return Err(fault(format!("is more than {depth} folders deep")));
    }
    let listed = folder.read_dir().and_then(|entries| {
        let paths = entries.map(|entry| Ok(entry?.path()));
        paths.collect::<std::io::Result<Vec<_>>>()
    });
    let mut paths = listed.map_err(|error| fault(format!("cannot be read: {error}")))?;
    // Hidden files are editors' backups and other systems' metadata.
    paths.retain(|path| {
        path.file_name()
            .is_none_or(|it| it.as_encoded_bytes()[0] != b'.')
    });
    paths.sort();
    for path in paths {
        let ends_in = |end| {
            path.extension()
                .is_some_and(|it| it.eq_ignore_ascii_case(end))
        };
        if path.is_dir() {
            find(&path, depth + 1, files)?;
        } else if ends_in("yaml") || ends_in("yml") {
            files.push(path);
        }
    }
    Ok(())
}
