//! `vcgen test --exhaustive` and `--plot`.
