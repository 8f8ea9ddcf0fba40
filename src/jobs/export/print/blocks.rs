//! Blocks, branches and `while` loops, which the two languages write alike.

use super::Printer;
use crate::jobs::export::Language;
use crate::jobs::export::code::Statement;
use crate::machine::integers::{Storage, Term};
use crate::program::typed::Exit;

impl Printer<'_> {
    /// The caller closes the block.
    pub(super) fn open_block(&mut self, opening: String, block: &[Statement]) {
        self.code_line(opening + " {");
        self.statements(block);
    }

    fn statements(&mut self, block: &[Statement]) {
        self.indented(|this| {
            block.iter().for_each(|statement| match this.language {
                Language::C => this.c_statement(statement),
                Language::Rust => this.rust_statement(statement),
            })
        });
    }

    pub(super) fn conditional(&mut self, branches: &[(Term, Vec<Statement>)], otherwise: &[Statement]) {
        for (position, (condition, body)) in branches.iter().enumerate() {
            self.open_tested_block(if position == 0 { "if" } else { "} else if" }, condition, body);
        }
        if !otherwise.is_empty() {
            self.open_block("} else".into(), otherwise);
        }
        self.line("}");
    }

    pub(super) fn while_loop(&mut self, before: &[Statement], condition: &Term, body: &[Statement]) {
        if before.is_empty() && condition.value().is_none() {
            self.open_tested_block("while", condition, body);
        } else {
            self.open_block(if self.language == Language::C { "for (;;)" } else { "loop" }.into(), before);
            if !condition.value().is_some_and(|held| held.is_one()) {
                self.indented(|this| this.conditional(&[(condition.not(), vec![Statement::Leave(Exit::Break)])], &[]));
            }
            self.statements(body);
        }
        self.line("}");
    }

    fn open_tested_block(&mut self, keyword: &str, condition: &Term, body: &[Statement]) {
        let condition = self.expression(condition, Storage::Bool).text;
        let opening = match self.language {
            Language::C => format!("{keyword} ({condition})"),
            Language::Rust => format!("{keyword} {condition}"),
        };
        self.open_block(opening, body);
    }
}
