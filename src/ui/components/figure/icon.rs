use super::layout::{Layout, Point, polygon, turn_arrow};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};

/// A move's icon. A move that is no symmetry of the shape is drawn as crossing lines.
#[component]
pub fn MoveIcon(shape: Shape, symmetry: Permutation) -> impl IntoView {
    let layout = Layout::of(shape);
    let sized = |radius: f64| {
        let corner =
            |point: Point| Point::default().towards(point, radius / point.x.hypot(point.y));
        polygon(layout.corners().map(corner))
    };
    let (card, class, mark) = match (layout.angle(symmetry), layout.mirror(symmetry)) {
        (Some(0.0), _) => (sized(84.0), "mark", String::new()),
        (Some(angle), _) => (sized(58.0), "mark", turn_arrow(angle, 80.0)),
        (_, Some(k)) => {
            let [from, to] = [96.0, -96.0].map(|reach| Point::polar(layout.mirror_angle(k), reach));
            (sized(88.0), "mark", format!("M{from} {to}"))
        }
        _ => (String::new(), "mark strands", strands(symmetry, layout.n)),
    };
    // On a polygon of many corners, an arrow this small cannot show how far it goes.
    let corners = layout.angle(symmetry).map(|angle| (angle / layout.step).abs().round());
    let corners = corners.filter(|&corners| corners > 1.0 && layout.n > 4);
    view! {
        <svg class="icon" viewBox="-105 -105 210 210" aria-hidden="true">
            <path class="face" class:back=layout.mirror(symmetry).is_some() d=card></path>
            <path class=class d=mark></path>
            <text>{corners}</text>
        </svg>
    }
}

/// A line from each digit's place down to where a move puts it.
fn strands(permutation: Permutation, n: usize) -> String {
    let x = |index: usize| 170 * index as i32 / (n as i32 - 1) - 85;
    (0..n).map(|from| format!("M{} -75 {} 75", x(from), x(permutation.target(from)))).collect()
}
