//! The page, and the Rust side of the JavaScript library in `www/lib`.

pub mod api;
pub mod pictures;
pub mod protocol;
#[cfg(feature = "app")]
pub mod remote;
pub mod values;
