//! What stands above Build during a challenge: the goal, its help, and what was earned.

use super::attempt::Attempt;
use super::ladder::Stars;
use crate::ui::components::{Button, If};
use crate::ui::model::challenges::{Flight, Goal, LADDER, Rung};
use crate::ui::model::destination::{View, Way};
use crate::ui::model::shelf::STARS;
use crate::ui::model::work::Work;
use crate::ui::screens::challenges::model::{self, Help, Judgement};
use crate::ui::screens::challenges::words;
use crate::ui::screens::mine::StoreProblem;
use crate::ui::state::{Current, Links, Nav, Store};
use leptos::prelude::*;

/// Whether the pupil has tapped "It cannot be done", and which reason they then gave.
#[derive(Clone, Copy, PartialEq)]
enum Objection {
    None,
    Raised,
    Reason(usize),
}

#[component]
pub fn ChallengeBanner(current: Current) -> impl IntoView {
    let (nav, links) = (expect_context::<Nav>(), expect_context::<Links>());
    let opened = Memo::new(move |_| Some((links.arrival.get().serial, nav.route.get().challenge?)));
    view! { {move || opened.get().map(|(_, index)| view! { <Banner index current /> })} }
}

#[component]
fn Banner(index: usize, current: Current) -> impl IntoView {
    let store = expect_context::<Store>();
    let (attempt, rung) = (expect_context::<Attempt>(), &LADDER[index]);
    let objection = RwSignal::new(Objection::None);
    let judgement = Memo::new(move |_| {
        model::judge(rung, &current.show.get(), current.cells().as_ref().map(|it| &it.partition))
    });
    let is_proved = move || matches!(rung.goal, Goal::NoTrip(_, reason) if objection.get() == Objection::Reason(reason));
    let is_met = move || is_proved() || judgement.get() == Judgement::Solved;
    let is_solved = Memo::new(move |_| is_met() || attempt.earned.get().is_some());
    // A link may come solved, and Undo may lead back to some earlier trick. Neither earns anything.
    let is_own_work = move || is_proved() || attempt.is_changed.get() && !current.can_redo.get();
    let earned =
        Memo::new(move |_| (is_met() && is_own_work()).then(|| attempt.help.get().stars()));
    Effect::new(move || {
        if let Some(stars) = earned.get() {
            attempt.earn(stars);
            store.change(move |shelf| shelf.solve(rung.key, stars));
        }
    });
    let stars = Signal::derive(move || {
        earned.get().or(attempt.earned.get()).unwrap_or_else(|| store.shelf.get().stars(rung.key))
    });
    let remark = move || {
        // A memo is read before those derived from it, or Leptos can miss that it has changed.
        let (show, judgement) = (current.show.get(), judgement.get());
        match (objection.get(), rung.goal) {
            (Objection::Reason(reason), _) => Some(words::reply(rung, reason)),
            _ if is_solved.get() => None,
            _ if judgement == Judgement::OtherStart => words::miss(judgement, &show),
            (Objection::Raised, Goal::NoTrip(..)) => Some(tr!("challenge-why-not")),
            (Objection::Raised, _) => {
                Some(format!("{} {}", tr!("challenge-it-can"), words::hint(rung)))
            }
            _ => words::miss(judgement, &show)
                .or_else(|| (attempt.help.get() > Help::None).then(|| words::hint(rung))),
        }
    };
    let on_load = Callback::new(move |work: Work| current.load(work));
    let is_asking_why = move || {
        matches!(rung.goal, Goal::NoTrip(..))
            && objection.get() != Objection::None
            && !is_solved.get()
    };
    view! {
        <div class="challenge note waiting" class:good=is_solved>
            <div class="words" role="status">
                <p class="title">
                    <If
                        when=move || is_solved.get()
                        fallback=move || {
                            move_tr!(
                                "challenge-numbered", number = index + 1, task = words::task(rung)
                            )
                        }
                    >
                        <Stars earned=stars />
                        {move_tr!("challenge-solved", stars = usize::from(stars.get()))}
                    </If>
                </p>
                <p>{move || remark()}</p>
                <If when=move || attempt.earned.read().is_some()>
                    <StoreProblem />
                </If>
            </div>
            <div class="row">
                <If
                    when=move || is_solved.get()
                    fallback=move || view! { <Helpers rung judgement objection on_load /> }
                >
                    <Onward index stars />
                </If>
            </div>
            <Button
                class="plain small leave"
                label=move_tr!("challenge-leave")
                on_press=move || attempt.leave()
            >
                "✕"
            </Button>
            <If when=is_asking_why>
                <Reasons rung objection />
            </If>
        </div>
    }
}

#[component]
fn Helpers(
    rung: &'static Rung,
    judgement: Memo<Judgement>,
    objection: RwSignal<Objection>,
    on_load: Callback<Work>,
) -> impl IntoView {
    let attempt = expect_context::<Attempt>();
    let help = move || {
        if attempt.help.get_untracked() == Help::None {
            return attempt.take(Help::Hint);
        }
        attempt.take(Help::Solution);
        if let Goal::NoTrip(_, reason) = rung.goal {
            objection.set(Objection::Reason(reason));
        } else if let Some(solved) = model::solution(rung) {
            on_load.run(solved);
        }
    };
    let object = move || {
        objection.set(Objection::Raised);
        if !matches!(rung.goal, Goal::NoTrip(..)) {
            attempt.take(Help::Hint);
        }
    };
    let has_missed =
        move || matches!(judgement.get(), Judgement::OtherStart | Judgement::Missed(_));
    view! {
        <If when=move || rung.flight == Flight::Doubtful && objection.get() == Objection::None>
            <Button class="small" on_press=object>
                {move_tr!("challenge-cannot")}
            </Button>
        </If>
        <If when=has_missed>
            <Button class="primary small" on_press=move || on_load.run(rung.start())>
                {move_tr!("discover-again")}
            </Button>
        </If>
        <If when=move || !has_missed()>
            <Button class="small once" on_press=help>
                {move || match attempt.help.get() {
                    Help::None => tr!("challenge-hint"),
                    _ => tr!("challenge-solution"),
                }}
            </Button>
        </If>
    }
}

#[component]
fn Reasons(rung: &'static Rung, objection: RwSignal<Objection>) -> impl IntoView {
    let attempt = expect_context::<Attempt>();
    let offer = move |index: usize| {
        let give = move || {
            if !matches!(rung.goal, Goal::NoTrip(_, reason) if reason == index) {
                attempt.take(Help::Hint);
            }
            objection.set(Objection::Reason(index));
        };
        view! {
            <Button class="small" on_press=give>
                {move || words::reason(rung, index)}
            </Button>
        }
    };
    view! { <div class="reasons">{(0..words::REASONS).map(offer).collect_view()}</div> }
}

#[component]
fn Onward(index: usize, stars: Signal<u8>) -> impl IntoView {
    let (nav, links) = (expect_context::<Nav>(), expect_context::<Links>());
    let (attempt, next) = (expect_context::<Attempt>(), LADDER.get(index + 1));
    let go_on = move || match next {
        Some(next) => links.go(&next.link()),
        None => {
            attempt.leave();
            nav.change(|route| route.way = Way::Challenges);
            nav.show(View::Discover);
        }
    };
    view! {
        <If when=move || { stars.get() < STARS }>
            <Button class="small" on_press=move || links.go(&LADDER[index].link())>
                {move_tr!("discover-again")}
            </Button>
        </If>
        <Button class="primary small once" on_press=go_on>
            {move || if next.is_some() { tr!("challenge-next") } else { tr!("challenge-all") }}
        </Button>
    }
}
