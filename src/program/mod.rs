//! The typed core in which all front ends meet, and the interpreter that defines what it means.

pub mod facts;
pub mod interpreter;
pub mod typed;
