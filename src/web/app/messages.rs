//! What the user should know: loading, failures, faults in the text, and the parser's warnings.

use super::controls::{button, sentence_case};
use super::editor::TEXT_BOX;
use super::store::{Model, Store, use_store};
use crate::Error;
use crate::page::state::Action;
use crate::web::remote::Progress;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

pub fn message(class: &'static str, text: &str, action: Html) -> Html {
    html! { <div class={classes!("message", class)}><p>{sentence_case(text)}</p>{action}</div> }
}

/// With no share given, the bar only says that work goes on.
pub fn progress(text: &str, share: Option<f64>, action: Html) -> Html {
    let value = share.map(|share| ((share * 100.0) as u32).to_string());
    html! {
        <div class="message">
            <p>{text}</p>
            <progress aria-label={text.to_owned()} max="100" {value} />
            {action}
        </div>
    }
}

#[component]
pub fn Messages() -> Html {
    let store = use_store();
    let warnings = store.shown.iter().flat_map(|shown| &shown.warnings);
    html! {
        <div id="messages">
            <div role="alert">
                if let Some(notice) = &store.notice {
                    {message("error", notice, button("Dismiss", store.does(Action::Notify(None))))}
                }
                if let Model::Failed(cause) = &store.model {
                    {message("error", &format!("The parser did not start: {cause}"), button("Try again", store.retry.reform(drop)))}
                }
                if let Some(Err(error)) = &store.answer {
                    {message("error", &error.message, html! {
                        if store.history().can_undo() { {button("Undo the correction", store.does(Action::Undo))} }
                    })}
                }
            </div>
            <div role="status">
                if let Some(error) = &store.fault { {fault(&store, error)} }
                if let Model::Loading(Progress { loaded, total }) = store.model {
                    {progress("Loading the parser…", total.filter(|&total| total > loaded).map(|total| loaded / total), html! {})}
                }
                if store.differs_from_link() {
                    {message("", "These trees came with the link, and this parser prefers others",
                        button("Parse afresh", store.does(Action::Pin(None))))}
                }
                {for warnings.map(|warning| message("warning", warning, html! {}))}
            </div>
        </div>
    }
}

fn fault(store: &Store, error: &Error) -> Html {
    let Some(position) = error.position else { return message("error", &error.message, html! {}) };
    let (line, column) =
        store.file.as_ref().map_or((position.line, position.column), |file| file.locate(position));
    let text = store.text.clone();
    let show = Callback::from(move |_| {
        let units = text.get(..position.offset).unwrap_or_default().encode_utf16().count() as u32;
        if let Some(area) = gloo::utils::document().get_element_by_id(TEXT_BOX) {
            let area: HtmlTextAreaElement = area.unchecked_into();
            area.set_selection_range(units, units + 1).and_then(|()| area.focus()).ok();
        }
    });
    message("error", &format!("Line {line}, column {column}: {}", error.message), button("Show me", show))
}
