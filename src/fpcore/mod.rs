//! fpcore.
