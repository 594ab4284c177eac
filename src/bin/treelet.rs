fn main() -> std::process::ExitCode {
    treelet::cli::main()
}
