//! The page. Trunk builds it from `index.html`.

fn main() {
    treelet::web::app::start();
}
