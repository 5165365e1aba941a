//! The vectors and scenarios of one edition on one band.

use std::collections::HashMap;

use dsc_spec_model::m493::Context;

use crate::Vector;
use crate::scenario::Scenario;

/// About how much memory one file may fill in one set: some 30,000 vectors. Rows, sweeps, parts
/// and repeats multiply, so the size of the file is no bound on that.
const MAX_GROWTH_BYTES: usize = 64 << 20;

#[derive(Debug, Clone)]
pub(crate) struct VectorSet {
    pub context: Context,
    pub vectors: Vec<Vector>,
    places: HashMap<String, usize>,
    pub scenarios: Vec<Scenario>,
    scenario_places: HashMap<String, usize>,
    /// The bytes that the file in hand has added.
    growth: usize,
}

impl VectorSet {
    pub fn new(context: Context) -> Self {
        Self {
            context,
            vectors: Vec::new(),
            places: HashMap::new(),
            scenarios: Vec::new(),
            scenario_places: HashMap::new(),
            growth: 0,
        }
    }

    pub fn begin_file(&mut self) {
        self.growth = 0;
    }

    /// Counts memory against the allowance of the file in hand.
    pub fn grow(&mut self, bytes: usize) -> Result<(), String> {
        self.growth = self.growth.saturating_add(bytes);
        match self.growth > MAX_GROWTH_BYTES {
            true => Err(format!(
                "the file expands to more than {} MiB of vectors and steps; divide it",
                MAX_GROWTH_BYTES >> 20
            )),
            false => Ok(()),
        }
    }

    pub fn get(&self, id: &str) -> Option<&Vector> {
        self.places.get(id).map(|&place| &self.vectors[place])
    }

    pub fn scenario(&self, id: &str) -> Option<&Scenario> {
        self.scenario_places
            .get(id)
            .map(|&place| &self.scenarios[place])
    }

    pub fn has(&self, id: &str) -> bool {
        self.places.contains_key(id) || self.scenario_places.contains_key(id)
    }

    pub fn add_scenario(&mut self, scenario: Option<Scenario>) {
        if let Some(scenario) = scenario {
            self.scenario_places
                .insert(scenario.id.clone(), self.scenarios.len());
            self.scenarios.push(scenario);
        }
    }

    pub fn add(&mut self, vector: Vector) -> Result<(), String> {
        if self.scenario(&vector.id).is_some() {
            return Err(format!(
                "the id `{}` is already that of a scenario",
                vector.id
            ));
        }
        if let Some(first) = self.get(&vector.id) {
            let place = first.stated.place();
            return Err(format!("the id `{}` is already used at {place}", first.id));
        }
        self.places.insert(vector.id.clone(), self.vectors.len());
        self.vectors.push(vector);
        Ok(())
    }
}
