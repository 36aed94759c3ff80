## Discover's tabs. They share one line of a phone.

discover-tabs = Ways to discover
discover-tab-challenges = Challenges
discover-tab-table = Moves
discover-tab-examples = Examples
# Finding a trick by its answer.
discover-tab-answer = Search
discover-tab-more = More
discover-tab-growth = Longer numbers
discover-tab-repeat = Again and again
discover-tab-subgroup = Subgroups

## Subgroups, which are only shown with Symbols on

discover-subgroups = Every subgroup hides a trick
discover-subgroups-need-symbols = This page is written in the symbols of group theory.
discover-show-symbols = Show symbols
discover-pick-subgroup = 1. Pick a subgroup <m>H</m>
discover-pick-character = 2. Pick the signs: a character <m>χ</m>
discover-pick-element = 3. Pick a move <m>h</m>
discover-subgroup-rule = <m>g</m> is <m>h − χ(h)</m>. <m>f</m> adds up all of <m>H</m> with its signs, which cancels that.
discover-subgroup-trivial = This subgroup moves nothing. Pick a larger one.
discover-subgroup-name =
    { $kind ->
        [trivial] No move
        [swap] One swap
        [double-swap] A double swap
        [three] Turns of three
        [four] Turns of four
        [two-swaps] Two swaps
        [klein] Klein four-group
        [triangle] A whole triangle
        [square] A whole square
        [even] Even shuffles
       *[all] Every shuffle
    }

## Finding a trick by its answer

discover-answer = Pick the answer, get a trick
discover-answer-field = The answer you want
discover-answer-prompt = Try the year you were born.
discover-surprise = Surprise me
discover-found-trips = Round trips
discover-found-short = A short trick with a last step
discover-found-others = Tricks that are not trips
discover-found-hard = With a harder rule, for readers of the paper
discover-needs-last-step = This answer needs a last step. Without one, every answer is a multiple of 9: a carry swaps 10 in one column for 1 in the next.
discover-answer-zero = Without a last step, a trick that gives 0 surprises nobody.
discover-answer-too-large = That is past the limit of { $most }.
discover-neighbours = These need no last step:
discover-browse = All the answers of simple tricks
discover-smaller = Smaller
discover-larger = Larger

## Examples

discover-examples-first = Round trips to start with
discover-examples-patterns = Tricks that give a pattern
discover-examples-others = More from the paper
discover-examples-credit = The tricks are from Håkon Kolderup’s paper “A symmetry approach to number tricks”, arXiv 2509.04487.
discover-example =
    { $example ->
       *[reverse] The 1089 trick
        [swap-first] Swap the first two
        [swap-last] Swap the last two
        [add-first] Add first
        [turn] The turning trick
        [swap-ends] Swap the ends of four digits
        [add-reverse] Add the reverse
        [take-reverse] Subtract the reverse
        [add-turns] Add all three turns
        [longer-reverse] Reverse a longer number
        [longer-turn] Turn a longer number
        [all-six] All six moves
        [klein-reverse] Klein’s trick: reverse
        [klein-pairs] Klein’s trick: pairs
        [klein-halves] Klein’s trick: halves
        [two-parts] Two parts on the triangle
        [two-parts-square] Two parts on the square
        [times-ten] A warning: times ten
    }
