//! From the entries of a file to scenarios.

use dsc_spec_model::m493::{Class, Context};

use super::entry::ScenarioEntry;
use super::steps::Reader;
use super::{Scenario, Step};
use crate::file::{File, VERSION, allows};
use crate::vector_set::VectorSet;
use crate::yaml::Yaml;
use crate::{FileError, cite};

/// The scenarios of a text that refers to no vector and no other file.
pub fn read(yaml: &Yaml, context: Context) -> Result<Vec<Scenario>, FileError> {
    let (file, mut set): (File, _) = (yaml.parse(VERSION)?, VectorSet::new(context));
    for index in 0..file.scenarios.len() {
        let scenario = resolve(&file, index, yaml, &mut set)?;
        set.add_scenario(scenario);
    }
    Ok(set.scenarios)
}

/// The scenario at `index` of `file`, if it applies in the context of `set`.
pub(crate) fn resolve(
    file: &File,
    index: usize,
    yaml: &Yaml,
    set: &mut VectorSet,
) -> Result<Option<Scenario>, FileError> {
    let (entry, context): (&ScenarioEntry, _) = (&file.scenarios[index], set.context);
    let fault = |key: &str| {
        let path = format!("scenarios/{index}/{key}");
        move |message: String| yaml.error(&path, message)
    };
    let classes = Class::all_in(context).filter(|&class| allows(&entry.classes, class));
    let mut classes: Vec<_> = classes.collect();
    classes.sort_by_key(|&class| entry.classes.iter().flatten().position(|it| it.0 == class));
    let base = entry.like.as_ref().map(|id| set.scenario(id));
    if let Some(base) = base {
        let own = classes;
        classes = base.map_or_else(Vec::new, |it| it.classes.clone());
        classes.retain(|class| own.contains(class));
    }
    if !allows(&entry.editions, context.edition)
        || !allows(&entry.bands, context.band)
        || classes.is_empty()
    {
        return Ok(None);
    }
    cite::check_id(&entry.id).map_err(fault("id"))?;
    if set.has(&entry.id) {
        return Err(fault("id")(format!(
            "the id `{}` is already used",
            entry.id
        )));
    }
    if let Some(control) = entry
        .control
        .as_ref()
        .filter(|id| set.scenario(id).is_none())
    {
        return Err(fault("control")(format!(
            "no earlier scenario `{control}` applies wherever this does"
        )));
    }
    let base = base.flatten();
    let mut steps = opening(base, entry.until.as_ref()).map_err(fault("until"))?;
    let needs = [base.map_or(&[][..], |it| &it.needs), &entry.needs].concat();
    let tags = [file.tags.as_slice(), &entry.tags].concat();
    let words = needs
        .iter()
        .chain(&tags)
        .map(|it| size_of::<String>() + it.len());
    set.grow(words.sum()).map_err(fault("tags"))?;
    let mut reader = Reader::new(file, set);
    reader.borrow(&steps).map_err(fault("like"))?;
    let mut clauses = reader.clauses(&entry.clauses).map_err(fault("clauses"))?;
    if clauses.is_empty() {
        let document = file.system.document(context.edition);
        return Err(fault("clauses")(format!(
            "`{}` cites no clause of {document}",
            entry.id
        )));
    }
    let borrowed = steps.len();
    for (at, step) in entry.steps.iter().enumerate() {
        steps.extend(reader.steps(step).map_err(fault(&format!("steps/{at}")))?);
    }
    if !steps[borrowed..].iter().any(|it| it.deed.is_check()) {
        return Err(fault("steps")(
            "the scenario expects nothing, so it could not fail".into(),
        ));
    }
    for &clause in steps.iter().flat_map(|step| &step.clauses) {
        clauses.extend((!clauses.contains(&clause)).then_some(clause));
    }
    Ok(Some(Scenario {
        id: entry.id.clone(),
        title: entry.title.0.clone(),
        system: file.system,
        context,
        clauses,
        tags,
        classes,
        needs,
        identity: entry.identity.map(|it| it.0),
        atis: entry.atis.map(|it| it.0),
        time: entry.time_utc.map(|it| it.0),
        control: entry.control.clone(),
        steps,
    }))
}

/// The steps of `base` through the one with the mark, each charged as it is there.
fn opening(base: Option<&Scenario>, mark: Option<&String>) -> Result<Vec<Step>, String> {
    let (base, mark) = match (base, mark) {
        (Some(base), Some(mark)) => (base, mark),
        (None, None) => return Ok(Vec::new()),
        _ => return Err("`like` and `until` go together".into()),
    };
    let last = base
        .steps
        .iter()
        .position(|it| it.mark.as_ref() == Some(mark));
    let last = last.ok_or_else(|| format!("no step of `{}` has the mark `{mark}`", base.id))?;
    let mut steps = base.steps[..=last].to_vec();
    for step in steps.iter_mut().filter(|it| it.clauses.is_empty()) {
        step.clauses.push(base.clauses[0]);
    }
    Ok(steps)
}
