//! The Rust side of neural training: arrays for PyTorch, and its weights rounded for a model file.

mod arrays;
mod example;
mod pack;
mod rounding;

pub use arrays::arrays;
pub use example::Example;
pub use pack::pack;
pub use rounding::rounded;
