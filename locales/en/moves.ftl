## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = Two moves make one
moves-which = Which <b>one</b> move does the same?
moves-guesses = Moves to choose from
moves-missed = “{ $name }” makes { $number }. Try another!
moves-same = That is the same as <b>{ $name }</b>.
moves-undone = The second move <b>undoes</b> the first.
moves-trip-of-three = Now “{ $name }” brings it home. That trip is a trick: any number whose digits go down, like { $number }, gives <b>{ $answer }</b>.
moves-trip-of-two = So the digits are home. That trip is a trick: any number whose digits go down, like { $number }, gives <b>{ $answer }</b>.
moves-open = Open the trick
# The button that gives the answer.
moves-show = Show

## The table

moves-table = The table
moves-found = { $found } of { $all } found
moves-whole = Show all
moves-first = first
moves-then = then
moves-square-move = First { $first }, then { $then }: { $same }
moves-square = { moves-square-move }. It makes { $answer }
moves-square-blank = First { $first }, then { $then }: not found yet

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }. Any fact <m>p∘q = r</m> gives <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } Here the second part has both signs changed, so that it does not go below 0.
moves-recipe-fails = { moves-recipe } Here no cell is spectator friendly.
moves-recipe-undone = { $fact }, so the paper’s recipe is empty. The subgroup of <m>p</m> gives a trick instead.
moves-recipe-gives = { $relation } gives { $answer }
