use super::*;
use number_tricks::discover::rotation;

#[test]
fn a_link_typed_by_hand() {
    let opened = read("#r=(1+rho+rho^2)(1-rho)&number=7%205&view=perform&other=1");
    assert!(opened.problems.is_empty());
    assert_eq!(
        write(&opened.destination),
        "#r=%281+rho+rho2%29%281-rho%29&number=075&view=perform"
    );
}

#[test]
fn every_key_reads_back() {
    for link in [
        "#r=%281+sigma%29%281-sigma%29&n=4&base=16&number=00FF&square=edge&challenge=turn\
         &way=answer&answer=1%20998%2A&embed=1&picker=0&theme=dark&view=discover",
        "#r=%281+mu2%29%281-mu2%29&below=swap&family=%281+tau%29%281-tau%29&plus=-925\
         &title=%3Cb%3E%20%26%20%23&lesson=2&way=repeat&rule=kaprekar&labels=symbols&lang=ar\
         &view=discover",
        "#r=%281+mu2%29%281-mu2%29&base=7&grow=N%3Crho%3E%281-rho%29&grow-base=10&grow-below=swap\
         &group=my%20post&figure=growth",
    ] {
        assert_eq!(write(&read(link).destination), link);
    }
}

#[test]
fn discover_opens_on_the_table_from_a_link_and_on_the_challenges_from_its_button() {
    assert_eq!(read("#view=discover").destination.route.way, Way::Table);
    assert_eq!(read("#view=discover&answer=990").destination.route.way, Way::Answer);
    assert_eq!(read("#view=build").destination.route.way, Way::Challenges);
}

#[test]
fn a_family_stands_in_for_the_relation_and_gives_way_to_another() {
    let five = Length::new(5).unwrap();
    assert_eq!(read("#family=N<rho>(1-rho)&n=5").destination.work.relation, rotation(five));
    assert_eq!(read("#family=N<rho>(1-rho)&r=(1+tau)(1-tau)").destination.work.family, None);
}

#[test]
fn a_title_stops_at_its_limit() {
    assert_eq!(read(&format!("#title={}", "é".repeat(99))).destination.work.title, "é".repeat(60));
}

#[test]
fn a_link_that_gap_would_read_otherwise_is_shown_as_typed() {
    assert_eq!(read("#r=1-(1,2,3)*(1,2)").doubtful.as_deref(), Some("1-(1,2,3)*(1,2)"));
    assert_eq!(read("#r=(1+τ)*(1-τ)").doubtful, None);
}

#[test]
fn each_bad_value_is_named_and_the_rest_is_kept() {
    let opened = read("#r=(1+τ&n=99&base=8&number=9&plus=x&view=%FF");
    let keys = Vec::from_iter(opened.problems.iter().map(|problem| problem.key));
    assert_eq!(keys, ["n", "r", "number", "plus", "view"]);
    assert_eq!((opened.destination.work.base.get(), opened.doubtful.as_deref()), (8, Some("(1+τ")));
}

#[test]
fn a_trip_stands_in_for_the_relation_which_is_written_once_it_is_home() {
    let written = |link| write(&read(link).destination);
    assert_eq!(written("#trip="), "#trip=&view=build");
    assert_eq!(written("#trip=badc&square=edge"), "#trip=badc&n=4&square=edge");
    let home = written("#trip=cba,cba&builder=sums");
    assert!(home.starts_with("#r=") && home.contains("&trip=cba,cba&"), "{home}");
    assert_eq!(read(&home).destination, read("#trip=cba,cba&builder=sums").destination);
    assert_eq!(read("#r=(1+tau)(1-tau)&trip=cab").destination.work.made_by, None);
    assert_eq!(read("#trip=cab,abd").problems[0].key, "trip");
}

#[test]
fn the_builder_is_the_trip_where_there_is_one() {
    let builders = |link| {
        let work = read(link).destination.work;
        [Labels::Words, Labels::Symbols].map(|labels| work.builder(labels))
    };
    assert_eq!(builders("#trip=cab"), [Builder::Trip; 2]);
    assert_eq!(builders("#view=build"), [Builder::Trip, Builder::Sums]);
    assert_eq!(builders("#view=build&builder=trip"), [Builder::Trip; 2]);
    assert_eq!(builders("#trip=cba,cba&builder=sums"), [Builder::Sums; 2]);
    assert_eq!(builders("#r=(1-sigma)(1+sigma)&builder=trip"), [Builder::Sums; 2]);
}

/// Links as the app writes them, for tricks of every kind on every screen.
fn own_links() -> Vec<String> {
    let tricks = [
        "r=(1+tau)(1-tau)",
        "r=N<rho>(1-rho)&n=12&base=16",
        "r=(1+tau)(1-tau)&n=2&number=71&plus=-9",
        "r=1-sigma+tau(mu-tau)&title=Why? (Because!)",
        "r=(1+(1 2))(1-(1 2))&n=5&below=swap&title=:)",
        "family=N<rho>(1-rho)&n=5",
        "trip=cab,bac,acb",
        "trip=&n=4",
        "trip=",
    ];
    let screens = ["view=build", "view=magic", "lang=ar&figure=why", "view=discover&answer=990"];
    let link = |trick| screens.map(|screen| write(&read(&format!("{screen}&{trick}")).destination));
    tricks.into_iter().flat_map(link).collect()
}

fn opened(address: &str) -> Destination {
    let Opened { destination, problems, doubtful } = read(in_address(address));
    assert_eq!((problems, doubtful), (vec![], None), "{address}");
    destination
}

const STUCK: [&str; 22] = [
    ".",
    ")",
    ").",
    "]",
    "!",
    "!!!",
    ">",
    "%3E",
    " ",
    "%20",
    ".%20",
    ",",
    ";",
    ":",
    "?",
    "%22",
    "'",
    "…",
    "%E3%80%82",
    "?id=5",
    ".?id=5",
    "?r=x1&utm_source=chat",
];

#[test]
fn whatever_sticks_to_one_of_our_links_it_opens_the_same() {
    for link in own_links() {
        let whole = opened(&link);
        assert_eq!(write(&whole), link);
        assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()), "{link}");
        assert!(!link.contains(['(', ')', ' ', '*', '<', '>', '?']), "{link}");
        let keys = &link[1..];
        let mut changed = vec![
            format!("?fbclid=1{link}"),
            format!("?{keys}"),
            format!("?{keys}#top"),
            format!("?id=5&{keys}&utm_source=mail"),
            format!("#?{keys}"),
            link.replace('&', "&amp;"),
            format!("#{}", utf8_percent_encode(keys, NON_ALPHANUMERIC)),
        ];
        for stuck in STUCK {
            changed.extend([format!("{link}{stuck}"), format!("?{keys}{stuck}")]);
        }
        for address in changed {
            assert_eq!(opened(&format!("https://example.org/{address}")), whole, "{address}");
        }
    }
}

#[test]
fn a_relation_at_the_end_keeps_its_own_brackets_and_no_others() {
    for link in ["#r=(1+rho+rho^2)(1-rho)", "#r=(1-rho)N<rho>", "#r=1-[2,3,1]", "#r=1-cab"] {
        for stuck in STUCK {
            assert_eq!(opened(&format!("{link}{stuck}")), opened(link), "{link}{stuck}");
        }
    }
}

#[test]
fn a_title_keeps_its_punctuation() {
    for title in ["Wow!", "Why?", "Ready? Go.", "Mine (the best)", ":)", "a > c", "Is it? x = 5"] {
        assert_eq!(opened(&format!("#view=magic&title={title}")).work.title, title);
        assert_eq!(opened(&format!("#view=magic&title={title}?id=5")).work.title, title);
    }
    assert_eq!(opened("#title=Why?not=this&view=magic").route.view, View::Magic);
}

#[test]
fn a_show_that_is_cut_short_or_runs_into_words_is_still_a_show() {
    for end in ["ma", "MAGIC", "magic%20see%20you", "magic，看看", "magic**", "magic_"] {
        assert_eq!(opened(&format!("#view={end}")).route.view, View::Magic, "{end}");
    }
}

#[test]
fn a_query_counts_only_for_keys_of_ours_that_no_fragment_has() {
    assert!(is_bare(in_address("https://example.org/?fbclid=1&id=5")));
    assert_eq!(in_address("https://example.org/?r=referrer#view=magic"), "#view=magic");
    assert_eq!(in_address("https://example.org/?view=magic#id=5"), "?view=magic");
    let every = "#trip=cba,cba&builder=sums&number=1&below=swap&plus=1&title=a&challenge=turn\
        &lesson=1&open=why&answer=1&embed=1&picker=0&theme=dark&labels=words&lang=en&view=discover";
    for pair in write(&read(every).destination)[1..].split('&') {
        assert!(!is_bare(in_address(&format!("?{pair}"))), "{pair}");
    }
}

#[test]
fn a_lost_trick_is_told_from_a_lost_detail() {
    let is_lost = |link| read(link).problems.iter().any(Problem::is_fatal);
    for link in
        ["#r=%281+rho+rho2%29%281-r", "#r=%281+mu2%29%2", "#trip=cab,ca", "#base=1.", "#n=3.5"]
    {
        assert!(is_lost(link), "{link}");
    }
    assert!(!is_lost("#number=12345&theme=pink"));
}

#[test]
fn a_link_leaves_out_what_goes_without_saying() {
    let written = |link| write(&read(link).destination);
    assert_eq!(written("#n=3&base=10&view=magic"), "#r=%281+mu2%29%281-mu2%29&view=magic");
    assert_eq!(written("#r=N<ρ>(1-ρ)&n=20&view=build"), "#r=N%3Crho%3E%281-rho%29&n=20");
    assert_eq!(written("#trip=cab&embed=1&figure=shape"), "#trip=cab&figure=shape");
}

#[test]
fn pluses_that_became_spaces_are_put_back_where_the_trip_agrees() {
    for trip in ["cba,cba", "cab,cab,cab", "cab,bac,acb", "dbca,acbd,dcba"] {
        let work = Work::of_trip(Trip::read(trip, None).unwrap(), Base::TEN);
        let link = to(work.clone(), View::Build);
        for space in [" ", "%20"] {
            let opened = read(&link.replace('+', space));
            assert_eq!(
                (opened.destination.work, opened.problems),
                (work.clone(), vec![]),
                "{link}"
            );
        }
    }
    assert_eq!(read("r=(1 rho)(1-rho)&trip=cba,cba").destination.work.made_by, None);
}

#[test]
fn a_tried_number_and_the_answer_both_survive_a_link() {
    let work = read("trip=cab,cab,cab&number=593&for=853").destination.work;
    assert_eq!((work.number.unwrap().value(), work.answer()), (593, Some(1998)));
    assert_eq!(read(&to(work.clone(), View::Build)).destination.work, work);
}
