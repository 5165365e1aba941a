//! Headings, lines and tables that can be given as plain text, Markdown or HTML.

use serde::Serialize;

use crate::standing::Standing;
use crate::text::{clip, one_line};

/// The characters of a cell that are shown.
const CELL_CHARS: usize = 160;
/// The rows of a table in Markdown, which must fit in a comment on a pull request.
const MARKDOWN_ROWS: usize = 30;

/// A short report made of tables.
#[derive(Debug, Clone, Default)]
pub struct Sheet {
    pub(crate) blocks: Vec<Block>,
}

#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Block {
    Title(String),
    Heading(String),
    Line(Vec<Cell>),
    /// The first row is the head.
    Table(Vec<Vec<Cell>>),
}

#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Cell {
    /// Our own words and figures.
    Own(String),
    /// Text from a record, which may be a device's.
    Quoted(String),
    Standing(Standing),
}

pub(crate) fn own(text: impl ToString) -> Cell {
    Cell::Own(text.to_string())
}

pub(crate) fn quoted(text: &str) -> Cell {
    Cell::Quoted(one_line(&clip(text, CELL_CHARS)).trim().into())
}

impl Sheet {
    pub(crate) fn titled(title: impl Into<String>) -> Self {
        let blocks = vec![Block::Title(title.into())];
        Self { blocks }
    }

    pub(crate) fn line(&mut self, cells: impl Into<Vec<Cell>>) {
        self.blocks.push(Block::Line(cells.into()));
    }

    /// Adds a table under its heading, if it has one, unless it has no rows.
    pub(crate) fn table(
        &mut self,
        heading: &str,
        head: &[impl ToString],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) {
        let head = head.iter().map(|it| Cell::Own(it.to_string())).collect();
        let rows: Vec<_> = std::iter::once(head).chain(rows).collect();
        if rows.len() > 1 {
            let heading = Some(heading).filter(|it| !it.is_empty());
            self.blocks
                .extend(heading.map(|it| Block::Heading(it.into())));
            self.blocks.push(Block::Table(rows));
        }
    }

    /// For a terminal.
    pub fn to_text(&self) -> String {
        let block = |block: &Block| match block {
            Block::Title(text) => format!("{text}\n\n"),
            Block::Heading(text) => format!("{text}\n"),
            Block::Line(cells) => join(cells, Cell::text, " ") + "\n\n",
            Block::Table(rows) => aligned(rows) + "\n",
        };
        String::from_iter(self.blocks.iter().map(block))
            .trim_end()
            .to_owned()
            + "\n"
    }

    /// As GitHub and GitLab read it. Whatever came from a record is set as code, where it can be
    /// neither markup, a link nor a mention.
    pub fn to_markdown(&self) -> String {
        let block = |block: &Block| match block {
            Block::Title(text) => format!("## {text}\n"),
            Block::Heading(text) => format!("### {text}\n"),
            Block::Line(cells) => join(cells, Cell::markdown, " ") + "\n",
            Block::Table(rows) => piped(rows),
        };
        self.blocks.iter().map(block).collect::<Vec<_>>().join("\n")
    }
}

impl Cell {
    fn text(&self) -> String {
        match self {
            Self::Own(text) | Self::Quoted(text) => text.clone(),
            Self::Standing(standing) => standing.name().into(),
        }
    }

    fn markdown(&self) -> String {
        match self {
            Self::Quoted(text) if !text.is_empty() => {
                // Renderers differ on an escaped bar within code, and a backtick would end it.
                format!("`{}`", text.replace('|', "¦").replace('`', "'"))
            }
            Self::Standing(Standing::Fail) => "**fail**".into(),
            _ => self.text(),
        }
    }
}

fn join(cells: &[Cell], form: fn(&Cell) -> String, between: &str) -> String {
    cells.iter().map(form).collect::<Vec<_>>().join(between)
}

fn aligned(rows: &[Vec<Cell>]) -> String {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].text().chars().count())
            .max()
    };
    let widths: Vec<_> = (0..rows[0].len()).filter_map(width).collect();
    let line = |row: &Vec<Cell>| {
        let padded = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("  {:width$}", cell.text()));
        String::from_iter(padded).trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn piped(rows: &[Vec<Cell>]) -> String {
    let line = |row: &Vec<Cell>| format!("| {} |\n", join(row, Cell::markdown, " | "));
    let mut text = line(&rows[0]) + &"|---".repeat(rows[0].len()) + "|\n";
    text.extend(rows[1..].iter().take(MARKDOWN_ROWS).map(line));
    match rows[1..].len().saturating_sub(MARKDOWN_ROWS) {
        0 => text,
        more => format!("{text}\nAnd {more} more.\n"),
    }
}
