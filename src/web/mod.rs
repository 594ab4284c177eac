//! The page, and the Rust side of the JavaScript library in `www/lib`.

pub mod fault;
pub mod protocol;
#[cfg(feature = "app")]
pub mod remote;
