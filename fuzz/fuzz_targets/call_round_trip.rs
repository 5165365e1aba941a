#![cfg_attr(fuzzing, no_main)]

dsc_fuzz::target!(dsc_fuzz::calls::call_round_trip);
