//! Results in each format, on their way to standard output.

use super::stream::Item;
use crate::format::Format;
use crate::format::json::{self, Unit};
use crate::{Result, Sentence, View, draw};
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Seek, Stdout, Write};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum To {
    /// One phrase tree a line, under ROOT
    Brackets,
    /// Dependencies in CoNLL-U
    Conllu,
    /// One object a line
    Json,
    /// Trees drawn in the terminal
    Text,
    /// One picture of all the trees
    Svg,
    /// Phrases for LaTeX's forest package
    Forest,
    /// Phrases for LaTeX's qtree package
    Qtree,
    /// Dependencies for LaTeX's tikz-dependency package
    TikzDependency,
}

impl To {
    /// The default in a terminal.
    pub fn terminal() -> Option<Self> {
        io::stdout().is_terminal().then_some(Self::Text)
    }

    /// The notation, for those that hold one kind of tree.
    pub fn format(self) -> Option<Format> {
        match self {
            Self::Brackets => Some(Format::Brackets),
            Self::Conllu => Some(Format::Conllu),
            Self::Forest => Some(Format::Forest),
            Self::Qtree => Some(Format::Qtree),
            Self::TikzDependency => Some(Format::TikzDependency),
            Self::Json | Self::Text | Self::Svg => None,
        }
    }
}

#[derive(Default)]
pub struct Rendered {
    text: String,
    /// The width and height, if the text is SVG.
    size: Option<(f32, f32)>,
    pub warnings: Vec<String>,
}

/// One sentence. `item` is where it came from.
pub fn render(sentence: &Sentence, item: &Item, to: To, view: View) -> Result<Rendered> {
    let text = match to.format() {
        Some(format) => format.write(sentence, item.number)?,
        None if to == To::Json => json::line(sentence, item.number, item.start, Unit::CodePoints) + "\n",
        None => return Ok(picture(&[sentence], to, view)),
    };
    Ok(Rendered { text, size: None, warnings: sentence.warnings.clone() })
}

/// The readings of one sentence, best first, with their probabilities.
pub fn render_readings(readings: &[(&Sentence, f32)], item: &Item, to: To, view: View) -> Result<Rendered> {
    let sentences: Vec<_> = readings.iter().map(|&(sentence, _)| sentence).collect();
    let text = match to.format() {
        Some(format) => {
            let write = |(sentence, rank)| format.write(sentence, format_args!("{}-{rank}", item.number));
            let trees: Result<String> = sentences.iter().copied().zip(1..).map(write).collect();
            trees? + if format == Format::Conllu { "" } else { "\n" }
        }
        None if to == To::Json => json::readings(readings, item.number, item.start, Unit::CodePoints) + "\n",
        None => return Ok(picture(&sentences, to, view)),
    };
    Ok(Rendered { text, size: None, warnings: warnings(&sentences) })
}

fn warnings(readings: &[&Sentence]) -> Vec<String> {
    readings.first().map(|best| best.warnings.clone()).unwrap_or_default()
}

fn picture(sentences: &[&Sentence], to: To, view: View) -> Rendered {
    let warnings = warnings(sentences);
    if to == To::Text {
        let columns = console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns));
        let text = sentences.iter().map(|sentence| draw::terminal(sentence, view, columns) + "\n").collect();
        return Rendered { text, size: None, warnings };
    }
    let figure =
        |sentence: &&Sentence| draw::figure(sentence, view, &draw::Style::default(), &draw::table_width);
    let figure = match sentences {
        [only] => figure(only),
        _ => draw::Figure::stack(sentences.iter().map(figure).collect()),
    };
    let text = figure.to_svg().trim_end().to_owned() + "\n";
    Rendered { text, size: Some((figure.width, figure.height)), warnings }
}

/// Text goes straight out. Pictures are joined into one SVG document, whose size is known only at the end, so
/// all but a lone one wait in a temporary file.
pub struct Output {
    out: BufWriter<Stdout>,
    first_picture: Option<String>,
    other_pictures: Option<BufWriter<File>>,
    width: f64,
    height: f64,
}

impl Output {
    pub fn new() -> Self {
        Self {
            out: BufWriter::new(io::stdout()),
            first_picture: None,
            other_pictures: None,
            width: 0.0,
            height: 0.0,
        }
    }

    pub fn write(&mut self, Rendered { text, size, .. }: Rendered) -> io::Result<()> {
        let Some((width, height)) = size else { return self.out.write_all(text.as_bytes()) };
        if self.first_picture.is_none() {
            self.first_picture = Some(text);
        } else {
            let mut spool =
                self.other_pictures.take().map_or_else(|| tempfile::tempfile().map(BufWriter::new), Ok)?;
            writeln!(spool, r#"<g transform="translate(0 {})">{}</g>"#, self.height, text.trim_end())?;
            self.other_pictures = Some(spool);
        }
        self.width = self.width.max(f64::from(width).ceil());
        self.height += f64::from(height).ceil();
        Ok(())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub fn finish(self) -> io::Result<()> {
        let Self { mut out, first_picture, other_pictures, width, height } = self;
        let first = first_picture.unwrap_or_default();
        if let Some(spool) = other_pictures {
            let mut others = spool.into_inner()?;
            others.rewind()?;
            let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
            write!(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n{first}")?;
            io::copy(&mut others, &mut out)?;
            writeln!(out, "</svg>")?;
        } else {
            out.write_all(first.as_bytes())?;
        }
        out.flush()
    }
}
