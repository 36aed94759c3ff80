use number_tricks::routine::Slip;

/// What happened, and a kind word about it.
pub fn slip(slip: Slip) -> (&'static str, &'static str) {
    match slip {
        Slip::DroppedZero => (
            "A zero in front was left off.",
            "It is the most common slip of all. The zero is a digit too, and moves with the others.",
        ),
        Slip::KeptMinus => (
            "The minus sign was kept.",
            "That is a fair way to read the trick, and no mistake. This app wraps around instead.",
        ),
        Slip::SmallerFromLarger => (
            "The smaller number was taken from the larger.",
            "That is a fair way to read the trick, and no mistake. This app keeps the order instead.",
        ),
        Slip::WrongWay => (
            "The digits were turned the other way.",
            "That is easy to do. Check which digit moves, and where it goes.",
        ),
        Slip::TurnForReversal { .. } => (
            "The digits were turned instead of reversed.",
            "To reverse a number, read all of it backwards.",
        ),
        Slip::ForgottenBorrow { .. } => (
            "A borrow was not paid back.",
            "It happens to everyone. After a borrow, the next column has one less.",
        ),
        Slip::ForgottenCarry { .. } => (
            "A carry was not added.",
            "It happens to everyone. When a column overflows, the next one gets more.",
        ),
        _ => (
            "In one column, the smaller digit was taken from the larger.",
            "Where the top digit is too small, borrow from the next column.",
        ),
    }
}
