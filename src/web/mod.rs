//! The page, and the Rust side of the JavaScript library in `www/lib`.

pub mod api;
#[cfg(feature = "app")]
pub mod app;
pub mod pictures;
pub mod protocol;
#[cfg(feature = "app")]
pub mod remote;
pub mod values;
