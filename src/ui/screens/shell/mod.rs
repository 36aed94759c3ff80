//! What surrounds the screens: the header, the notice and the one dialog.

mod dialogs;
mod header;

use crate::ui::browser::{focus, host};
use crate::ui::components::{Button, If};
use crate::ui::model::destination::View;
use crate::ui::screens::{
    builder, cells, challenges, class, discover, figure, magic, perform, teach, welcome,
};
use crate::ui::state::{self, Current, Links, Look, Nav, Notice, Overlay};
use crate::ui::words::problems;
use dialogs::Dialogs;
use header::Header;
use leptos::prelude::*;

#[component]
pub fn Page() -> impl IntoView {
    state::provide();
    host::remove_loading_message();
    host::post_height();
    focus::guard();
    let (nav, current) = (expect_context::<Nav>(), expect_context::<Current>());
    challenges::Attempt::provide(current.work);
    // A trick's own title may give its answer away, so a friend's tab does not show it.
    Effect::new(move || match current.work.get().title {
        title if title.is_empty() || nav.view.get() != View::Build => {
            document().set_title(&tr!("app-name"));
        }
        title => document().set_title(&format!("{title} · {}", tr!("app-name"))),
    });
    let dialog = expect_context::<Overlay>().dialog;
    let is_withheld = withheld();
    let frame = expect_context::<Look>().frame;
    let alone = Memo::new(move |_| frame.get().figure);
    let activity = teach::running();
    let has_header = move || {
        alone.get().is_none()
            && activity.get().is_none()
            && !matches!(nav.view.get(), View::Magic | View::Perform | View::Class)
    };
    let screen = move || match nav.view.get() {
        View::Build => view! { <builder::Builder current /> }.into_any(),
        View::Cells => view! { <cells::CellsScreen live=current.live /> }.into_any(),
        View::Perform => {
            view! { <perform::Perform live=current.live onward=teach::onward /> }.into_any()
        }
        View::Discover => view! { <discover::Discover live=current.live /> }.into_any(),
        View::Magic => view! { <magic::Magic live=current.live /> }.into_any(),
        View::Class => view! { <class::ClassWall live=current.live /> }.into_any(),
        View::Teach => view! { <teach::Teach current /> }.into_any(),
    };
    view! {
        <If when=move || nav.is_welcoming.get()>
            <welcome::Welcome />
        </If>
        <div
            id="app"
            inert=move || nav.is_welcoming.get()
            class:headless=move || !has_header()
            class:covered=move || dialog.read().is_some()
        >
            <If when=has_header>
                <Header current />
            </If>
            <If when=move || activity.get().is_some()>
                <teach::LessonBar />
            </If>
            <main tabindex="-1" aria-label=landmark(move_tr!("app-main"))>
                <NoticeBar is_withheld />
                <If when=move || {
                    !is_withheld.get()
                }>
                    {move || match alone.get() {
                        Some(figure) => view! { <figure::LoneFigure figure current /> }.into_any(),
                        None => screen(),
                    }}
                </If>
            </main>
        </div>
        <Dialogs current />
    }
}

/// A link that has lost its trick shows no other in its place, but in Build, where it can be mended.
fn withheld() -> Signal<bool> {
    let (nav, look, links) =
        (expect_context::<Nav>(), expect_context::<Look>(), expect_context::<Links>());
    Signal::derive(move || {
        let frame = look.frame.get();
        let can_mend =
            nav.view.get() == View::Build && frame.figure.is_none() && !frame.hide_picker;
        links.is_broken.get() && !can_mend
    })
}

/// In a frame, a landmark must not be mistaken for the host's own.
fn landmark(name: Signal<String>) -> Signal<String> {
    if host::is_framed() { move_tr!("app-embedded", name = name.get()) } else { name }
}

#[component]
fn NoticeBar(is_withheld: Signal<bool>) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let worded = |notice: Notice| match notice {
        Notice::Limit(limit) => problems::limit(limit),
        Notice::Link(found) => Vec::from_iter(found.iter().map(problems::link)).join(" "),
        Notice::Language(name) => tr!("language-failed", name = name),
    };
    view! {
        <div role="alert">
            <If when=move || overlay.notice.read().is_some()>
                <div class="notice row">
                    <If when=move || is_withheld.get()>
                        <h2>{move_tr!("link-broken")}</h2>
                    </If>
                    <p class="grow">{move || overlay.notice.get().map(worded)}</p>
                    <Button on_press=move || {
                        overlay.notify(None)
                    }>
                        {move || {
                            if is_withheld.get() {
                                tr!("link-another")
                            } else {
                                tr!("button-dismiss")
                            }
                        }}
                    </Button>
                </div>
            </If>
        </div>
    }
}
