//! The beats with cards, or a plain sum by place value.

use super::cards::Cards;
use super::others::{Others, RelationTable};
use super::paper::OnPaper;
use super::strip::Fitted;
use super::trail::Trail;
use crate::ui::components::{Button, Rich};
use crate::ui::screens::proof::model::{Formula, Places};
use crate::ui::screens::proof::{Ends, Maths, Scene};
use crate::ui::screens::why::model::{Beat, Point, Story};
use crate::ui::screens::why::words::{beats::Telling, tags};
use crate::ui::state::Look;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;

/// The characters after which an equation breaks.
const LINE: usize = 36;

#[component]
pub fn Beats(
    story: StoredValue<Story>,
    at: RwSignal<usize>,
    ends: Ends,
    leads_to_cells: bool,
    /// What the first beat says and offers about the number that is followed.
    #[prop(into)]
    choice: ViewFn,
) -> impl IntoView {
    let (method, last) = (expect_context::<Look>().subtract, story.read_value().beats.len() - 1);
    let now = Memo::new(move |_| at.get().min(last));
    let caption = Signal::derive(move || {
        let story = &story.read_value();
        Telling { story, beat: &story.beats[now.get()], method: method.get() }.caption()
    });
    let go_on = Callback::new(move |()| at.set(now.get_untracked() + 1));
    let picture = move || {
        let (index, beat) = (now.get(), story.read_value().beats[now.get()].clone());
        let trail = view! { <Trail story beat=beat.clone() /> };
        let picture = match beat.point {
            Point::Borrow => view! { <OnPaper story part=0 /> }.into_any(),
            Point::Others => view! { <Others story leads_to_cells /> }.into_any(),
            Point::Relation => view! { <RelationTable story /> }.into_any(),
            Point::Question(by) => view! {
                <Question story by go_on />
                <Cards story beat go_on />
            }
            .into_any(),
            _ if !beat.boxes.is_empty() => view! { <Cards story beat go_on /> }.into_any(),
            _ => view! { <Equations formulas=equations(&story.read_value(), &beat) /> }.into_any(),
        };
        view! {
            {trail}
            <span class="why-count">
                {move_tr!("why-count", beat = index + 1, beats = last + 1)}
            </span>
            {(index == 0).then(|| choice.run())}
            {picture}
        }
    };
    view! {
        <div id="why" data-beat=move || now.get() + 1 data-beats=last + 1>
            <Scene at=now last on_go=move |to| at.set(to) ends caption class="why-beats">
                {move || picture()}
            </Scene>
        </div>
    }
}

/// Offers two subtractions: the one that cancels the plus card, and the one that children expect.
#[component]
fn Question(story: StoredValue<Story>, by: Permutation, go_on: Callback<()>) -> impl IntoView {
    let (number, was) =
        story.with_value(|it| (it.account.number, it.account.operands(0)[1].permutation));
    let (wrong, right) = (
        tags::subtraction(number, was, by * was),
        tags::subtraction(number, Permutation::IDENTITY, by),
    );
    let has_missed = RwSignal::new(false);
    let reply = Signal::derive(move || match has_missed.get() {
        true => tr!("why-question-miss", number = number, moved = number.rearranged(by)),
        false => String::new(),
    });
    let wrong = (wrong != right).then(|| {
        view! {
            <Button class="soft" on_press=move || has_missed.set(true)>
                {wrong}
            </Button>
        }
    });
    view! {
        <div class="why-actions">
            {wrong} <Button class="soft" on_press=go_on>
                {right}
            </Button> <p role="status">
                <Rich text=reply />
            </p>
        </div>
    }
}

fn equations(Story { account, .. }: &Story, beat: &Beat) -> Vec<Formula> {
    let places = || Places::of_sum(account);
    match (beat.point, &account.plain) {
        (Point::Factor, Some(plain)) => vec![places().factored(plain)],
        (Point::Gather, _) => places().gathered(),
        (Point::Places, _) => places().spread(),
        (Point::Summary, _) => {
            vec![account.total_of(&account.worths(&account.gold(&account.boxes())))]
        }
        _ => Vec::new(),
    }
}

#[component]
fn Equations(formulas: Vec<Formula>) -> impl IntoView {
    let lengths = || formulas.iter().map(|formula| formula.to_string().chars().count());
    let across = 1 + lengths().max().unwrap_or(0).min(LINE) / 2;
    let down = lengths().map(|length| 1 + 2 * length.div_ceil(LINE)).sum::<usize>().max(1);
    let line = |formula| {
        view! {
            <p>
                <Maths formula />
            </p>
        }
    };
    view! {
        <Fitted across down>
            <div class="why-equations">{formulas.into_iter().map(line).collect_view()}</div>
        </Fitted>
    }
}
