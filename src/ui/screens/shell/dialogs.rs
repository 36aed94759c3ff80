use crate::ui::browser::focus;
use crate::ui::components::Modal;
use crate::ui::screens::{mine, pocket, share, sums, why, worksheet};
use crate::ui::state::{Current, Dialog, Overlay};
use leptos::prelude::*;

#[component]
pub fn Dialogs(current: Current) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let title = move |dialog: Dialog| match dialog {
        Dialog::More => tr!("dialog-more"),
        Dialog::Finish => tr!("dialog-finish"),
        Dialog::Pocket => tr!("pocket-title"),
        Dialog::Keep => tr!("dialog-keep"),
        Dialog::Why if current.is_trick.get() || current.show.read().multiple().is_some() => {
            tr!("dialog-why")
        }
        Dialog::Why => tr!("dialog-why-not"),
        Dialog::Worksheet => tr!("dialog-worksheet"),
        Dialog::Share => tr!("nav-share"),
        Dialog::FullApp => tr!("nav-full-app"),
    };
    let modal = move |dialog: Dialog| {
        let wide = !matches!(dialog, Dialog::More | Dialog::Finish | Dialog::Keep | Dialog::Pocket);
        if dialog == Dialog::Why {
            focus::move_to("dialog .player-bar > .next");
        }
        view! {
            <Modal
                title=Signal::derive(move || title(dialog))
                wide
                projected=dialog == Dialog::Why
                on_close=move || overlay.close()
            >
                {contents(dialog, current, overlay)}
            </Modal>
        }
    };
    view! { <For each=move || overlay.dialog.get() key=|dialog| *dialog as u8 children=modal /> }
}

fn contents(dialog: Dialog, current: Current, overlay: Overlay) -> AnyView {
    let live = current.live;
    let on_name = move |name: String| current.set_title(&name);
    match dialog {
        Dialog::More => view! { <sums::More current /> }.into_any(),
        Dialog::Finish => view! { <sums::Finish current /> }.into_any(),
        Dialog::Pocket => view! { <pocket::Pocket live /> }.into_any(),
        Dialog::Keep => view! { <mine::Keep live on_name /> }.into_any(),
        Dialog::Why => {
            let action = Callback::new(move |()| overlay.close());
            let onward = Some(why::Onward { label: move_tr!("why-done"), action });
            view! { <why::Why show=live.show number=live.number opening=why::linked_topic() onward /> }.into_any()
        }
        Dialog::Worksheet => view! { <worksheet::Worksheet live /> }.into_any(),
        Dialog::Share => view! { <share::Share live on_name /> }.into_any(),
        Dialog::FullApp => view! { <share::FullApp /> }.into_any(),
    }
}
