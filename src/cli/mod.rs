//! The commands.

mod corpus;

use clap::Parser as _;
use std::process::ExitCode;

#[derive(clap::Parser)]
#[command(name = "treelet", version, about)]
enum Command {
    #[command(hide = true)]
    Corpus(corpus::Arguments),
}

pub fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Corpus(arguments) => corpus::run(arguments),
    };
    result.map_or_else(
        |error| {
            eprintln!("{error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
