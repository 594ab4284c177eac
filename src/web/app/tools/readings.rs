//! The analyses that really differ, each with its share of the probability.

use super::{answered, aside};
use crate::Reading;
use crate::page::corrections::{Pinned, describe};
use crate::page::lessons::{difference, marked};
use crate::page::state::{Action, Request};
use crate::web::app::browser::measure;
use crate::web::app::controls::{percent, picture, sentence_case, toggle};
use crate::web::app::store::{Store, use_answer, use_store};
use std::rc::Rc;
use yew::prelude::*;

const FEW: usize = 4;
const MANY: usize = 10;

#[component]
pub fn Readings() -> Html {
    let store = use_store();
    let count = use_state(|| FEW);
    let request = store.request().filter(|request| !request.is_conversion());
    let answer =
        use_answer(request.clone().map(|request| (request, *count)), |parser, (request, count)| async move {
            let Request { sentence, options } = &request;
            Ok((parser.readings(sentence, options, count).await?, request))
        });
    if request.is_none() {
        return aside(
            "A tree that you give has one reading. Type a plain sentence to see the parser's others.",
        );
    }
    let more = Callback::from({
        let count = count.clone();
        move |_| count.set(if *count == FEW { MANY } else { FEW })
    });
    answered(&answer, |answer| {
        let (readings, asked) = &**answer;
        let is_fresh = request.as_ref() == Some(asked);
        html! {
            <>
                {aside(if readings.len() > 1 {
                    "The parser's best analyses that really differ. What sets each apart is marked."
                } else {
                    "The parser finds no other likely reading."
                })}
                <ol class="readings">{for (0..readings.len()).map(|rank| card(&store, readings, rank, is_fresh))}</ol>
                if readings.len() >= FEW { <div class="row">{toggle("More readings", *count == MANY, more)}</div> }
            </>
        }
    })
}

fn card(store: &Store, readings: &[Reading], rank: usize, is_fresh: bool) -> Html {
    let Reading { sentence, probability, .. } = &readings[rank];
    let rival = readings.get(usize::from(rank == 0));
    let facts = rival.map(|rival| difference(sentence, &rival.sentence)).unwrap_or_default();
    let said: Vec<String> = facts.iter().take(3).map(|fact| describe(fact, sentence)).collect();
    let figure = marked(sentence, &facts, &store.settings.style, &measure);
    let is_shown = store
        .shown
        .iter()
        .any(|shown| shown.phrases == sentence.phrases && shown.dependencies == sentence.dependencies);
    let pinned = Pinned { sentence: Rc::new(sentence.clone()), implied: facts, from_link: false };
    let choose = if is_fresh { store.does(Action::Pin(Some(pinned))) } else { Callback::noop() };
    html! {
        <li class={classes!(is_shown.then_some("chosen"))}>
            <div class="row">
                <strong class="share">{percent(*probability)}</strong>
                <meter value={probability.to_string()} aria-label="Share of the probability" />
                <span class="spacer" />
                {toggle(&format!("Use reading {}", rank + 1), is_shown, choose)}
            </div>
            if !said.is_empty() { <p>{sentence_case(&said.join("; "))}</p> }
            {picture(&figure)}
        </li>
    }
}
