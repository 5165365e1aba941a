#![cfg_attr(fuzzing, no_main)]

dsc_fuzz::target!(dsc_fuzz::relatives::m632);
