//! The HTML that puts a figure or a screen on someone's own page.

use crate::ui::model::destination::{Destination, Figure, Frame, Labels, Route, Theme, View};
use crate::ui::model::link;
use crate::ui::model::work::{Standing, Work};
use crate::ui::screens::share::words;

/// A theme may set a frame's height or its greatest height. A least height beats both.
const STYLE: &str = "border:0;max-width:100%;min-height:500px";
/// Every snippet that joins a post's other figures has this group.
const GROUP: &str = "post";

/// Under `box-sizing: border-box`, a frame's height includes its border and its padding.
const RESIZER: &str = r#"
<script>
addEventListener("message", function (event) {
  if (!event.data || event.data.type !== "number-tricks:height") return;
  document.querySelectorAll("iframe").forEach(function (frame) {
    if (frame.contentWindow !== event.source) return;
    var style = getComputedStyle(frame);
    var edges = frame.offsetHeight - frame.clientHeight + parseFloat(style.paddingTop) + parseFloat(style.paddingBottom);
    frame.height = Math.ceil(event.data.height + (style.boxSizing === "border-box" ? edges : 0));
    frame.style.minHeight = frame.height + "px";
  });
});
</script>"#;

/// What a frame shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Embedded {
    Figure(Figure),
    Screen(View),
}

impl Embedded {
    pub fn name(self) -> String {
        match self {
            Self::Figure(figure) => words::figure(figure),
            Self::Screen(view) => words::screen(view),
        }
    }

    pub fn figure(self) -> Option<Figure> {
        if let Self::Figure(figure) = self { Some(figure) } else { None }
    }
}

/// What a blogger has chosen. A choice that does not apply to the subject is left out of the code.
#[derive(Clone, Debug, PartialEq)]
pub struct Snippet {
    pub subject: Embedded,
    pub theme: Theme,
    pub labels: Labels,
    pub has_picker: bool,
    /// For a figure.
    pub joins_group: bool,
    /// For a figure. It is plain text.
    pub caption: String,
    /// For a screen. A figure fills whatever frame it has, and needs no script.
    pub fits_height: bool,
}

impl Snippet {
    pub fn of(subject: Embedded, labels: Labels) -> Self {
        Self {
            subject,
            theme: Theme::System,
            labels,
            has_picker: true,
            joins_group: false,
            caption: String::new(),
            fits_height: true,
        }
    }

    /// Whether a reader could change the trick there, or through it that of its group.
    pub fn can_change_trick(&self) -> bool {
        match self.subject {
            Embedded::Figure(Figure::Shape | Figure::Growth) => true,
            Embedded::Figure(_) => self.joins_group,
            Embedded::Screen(view) => view != View::Discover,
        }
    }

    fn hides_picker(&self) -> bool {
        self.can_change_trick() && !self.has_picker
    }

    /// The trick to show in place of unfinished work, unless readers can finish that themselves.
    pub fn stand_in(&self, work: &Work) -> Option<Work> {
        let needs_trick = match self.subject {
            Embedded::Figure(Figure::Shape) | Embedded::Screen(View::Build) => self.hides_picker(),
            Embedded::Figure(Figure::Moves | Figure::Growth) | Embedded::Screen(View::Discover) => {
                false
            }
            _ => true,
        };
        let is_unfinished =
            work.is_away() || matches!(Standing::of(&work.trick()), Standing::Unfinished(_));
        (needs_trick && is_unfinished).then(Work::default)
    }

    /// Where the frame points. `here` is the screen that the blogger is on.
    pub fn destination(&self, here: Destination) -> Destination {
        let figure = self.subject.figure();
        let route = match self.subject {
            Embedded::Figure(_) => Route { family: here.route.family.clone(), ..Route::default() },
            Embedded::Screen(view) => Route { view, lesson: None, ..here.route.clone() },
        };
        let frame = Frame {
            embedded: true,
            hide_picker: self.hides_picker(),
            theme: self.theme,
            figure,
            group: (figure.is_some() && self.joins_group).then(|| GROUP.into()),
        };
        Destination {
            work: self.stand_in(&here.work).unwrap_or_else(|| here.work.clone()),
            route,
            frame,
            // Without it, an embed would follow whatever its reader last chose in the app.
            labels: Some(self.labels),
            // An embed is in English unless it says otherwise.
            language: here.language.clone().filter(|code| code != "en"),
            ..here
        }
    }

    /// The caption, where there is one.
    pub fn shown_caption(&self) -> Option<&str> {
        self.subject.figure().and(Some(self.caption.trim())).filter(|text| !text.is_empty())
    }

    /// `page` is the app's address.
    pub fn html(&self, page: &str, destination: &Destination) -> String {
        let source = escaped(&format!("{page}{}", link::write(destination)));
        let title = escaped(&self.frame_title(&destination.work));
        let is_screen = self.subject.figure().is_none();
        let allow = if is_screen { r#" allow="fullscreen""# } else { "" };
        let frame = format!(
            r#"<iframe src="{source}" title="{title}" width="700" height="500" loading="lazy" style="{STYLE}"{allow}></iframe>"#
        );
        match self.shown_caption().map(escaped) {
            Some(caption) => format!(
                "<figure style=\"margin-inline:0\">\n{frame}\n<figcaption>{caption}</figcaption>\n</figure>"
            ),
            None if is_screen && self.fits_height => frame + RESIZER,
            None => frame,
        }
    }

    /// What a screen reader calls the frame. A trick's own title may give a show's answer away.
    fn frame_title(&self, work: &Work) -> String {
        let trick = match self.subject {
            _ if work.title.is_empty() => tr!("app-main"),
            Embedded::Screen(View::Magic | View::Perform) => tr!("app-main"),
            _ => work.title.clone(),
        };
        tr!("share-frame-title", trick = trick, subject = self.subject.name())
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_figure(figure: Figure) -> Snippet {
        Snippet::of(Embedded::Figure(figure), Labels::Words)
    }

    fn html(snippet: &Snippet, link: &str) -> String {
        snippet.html("./", &snippet.destination(link::read(link).destination))
    }

    #[test]
    fn the_article_has_six_figures_of_one_group_and_each_is_as_share_gives_it() {
        let article = include_str!("../../../../../public/article.html");
        let frames =
            Vec::from_iter(article.lines().map(str::trim).filter(|line| line.contains("<iframe")));
        assert_eq!(frames.len(), 6);
        for frame in frames {
            let link = link::in_address(frame.split('"').nth(1).unwrap());
            let opened = link::read(link);
            assert!(opened.problems.is_empty(), "{link}");
            let figure = opened.destination.frame.figure.unwrap();
            assert_eq!(frame, html(&Snippet { joins_group: true, ..of_figure(figure) }, link));
        }
        assert!(!article.contains("<script"));
    }

    #[test]
    fn a_title_and_a_caption_stay_text_and_are_kept_from_a_show() {
        let (title, caption) = ("title=%22%3E%3Cb%3E%261089", " <b>Mine</b> & yours ".to_string());
        let plot = Snippet { caption, joins_group: true, ..of_figure(Figure::Slice) };
        let code = html(&plot, title);
        assert!(code.contains(r#"title="&quot;>&lt;b>&amp;1089: "#), "{code}");
        assert!(code.contains("<figcaption>&lt;b>Mine&lt;/b> &amp; yours</figcaption>"), "{code}");

        let code = html(&Snippet { subject: Embedded::Screen(View::Magic), ..plot }, title);
        assert!(code.contains(r#"title="Number trick: "#) && code.ends_with("</script>"), "{code}");
        assert!(!code.contains("figcaption") && !code.contains("group="), "{code}");
    }

    #[test]
    fn every_snippet_names_its_labels() {
        assert!(html(&of_figure(Figure::Why), "labels=symbols").contains("labels=words"));
        let build = Snippet::of(Embedded::Screen(View::Build), Labels::Symbols);
        assert!(html(&build, "n=3").contains("labels=symbols"));
    }

    #[test]
    fn unfinished_work_gives_way_to_a_trick_unless_readers_can_finish_it() {
        for link in ["trip=", "trip=cab", "r=0(1-rho)"] {
            let work = link::read(link).destination.work;
            for figure in [Figure::Table, Figure::Slice, Figure::Cube, Figure::Why] {
                assert_eq!(of_figure(figure).stand_in(&work), Some(Work::default()), "{link}");
            }
            let shape = of_figure(Figure::Shape);
            assert_eq!(shape.stand_in(&work), None);
            assert!(Snippet { has_picker: false, ..shape }.stand_in(&work).is_some());
        }
        let no_trick = link::read("r=(1+rho)(1-rho)").destination.work;
        assert_eq!(of_figure(Figure::Why).stand_in(&no_trick), None);
    }
}
