## The ladder of challenges

challenge-ladder = Climb the ladder
challenge-ladder-about = Solve one all by yourself for 3 stars.
challenge-hand-out = To hand out a challenge, open it and choose { nav-share } in the { nav-menu }.
challenge-flight-home = Come home
challenge-flight-way = Find the way
challenge-flight-doubtful = Can it be done?
challenge-flight-square = The square
challenge-flight-sums = Change the calculations
challenge-stars = { $stars } of { $most } stars
challenge-start = Start
# Each has room for about 50 letters. A flip turns the shape over in a mirror line, and a turn does not.
challenge-task =
    { $rung ->
       *[cancel] One move is made. Bring the digits home.
        [get-990] Find a trip that gives 990.
        [turn] Come home with turns only. No flips!
        [three-moves] Come home in three different moves.
        [third-move] Two moves are made. Come home in one more.
        [work-back] Undo these two moves, one at a time.
        [mirrors] Come home with just two kinds of flip.
        [get-909] Find a trip that gives 909.
        [balance] Can exactly four turns come home?
        [three-mirrors] Can exactly three flips come home?
        [two-parts] Can a trip of six moves use only two kinds of move?
        [get-1000] Can a trip give 1000?
        [square] Make a round trip on the square.
        [last-tile] Bring the square home in one more move.
        [two-parts-square] Undo “{ move-reverse }” with two other moves.
        [get-2178] Change this trick so that it gives 2178.
        [add-first] Make a trick that starts by adding.
    }
challenge-idea =
    { $rung ->
       *[cancel] What happens if you reverse a number twice?
        [get-990] Make the same flip twice. Which one leaves the last digit alone?
        [turn] A turn moves every digit round by one corner. Keep going the same way.
        [three-moves] Make any two different moves that do not undo each other. Then look for the one that is left.
        [third-move] One digit is home already. Which flip leaves it alone?
        [work-back] Like shoes and socks: undo the last move first. A turn is undone by the turn the other way.
        [mirrors] Make one flip and then another. Come back the way you went.
        [get-909] It takes three moves. Start with a turn, and then make two flips.
        [balance] The turns need not all go the same way.
        [three-mirrors] Watch the colour of the triangle after each flip.
        [two-parts] Choose two flips. Make one, then the other, and keep going.
        [get-1000] Add up the digits of some answers that you have found. What do you notice?
        [square] The square has flips too. What undoes a flip?
        [last-tile] Is the square showing its back? Then only a flip can bring it home.
        [two-parts-square] Swap the ends. What is left to swap?
        [get-2178] 2178 is twice 1089. Count each number twice when you add up.
        [add-first] Swap the signs over: add the reverse first, and subtract the reverse afterwards.
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = It cannot be done
challenge-it-can = It can be done!
challenge-why-not = Right! But why not?
challenge-reason =
    { $reason ->
       *[three-mirrors-0] Three moves are too few to get home.
        [three-mirrors-1] After three flips, the back is showing.
        [three-mirrors-2] Flips alone never come home.
        [get-1000-0] 1000 has too many digits.
        [get-1000-1] Every answer is odd.
        [get-1000-2] Every answer is a multiple of 9.
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] Three turns come home, so that is not why.
        [three-mirrors-1] Each flip shows the other side of the triangle, and home is face up. So it takes an even number of flips.
        [three-mirrors-2] The same flip twice comes home, so that is not why.
        [get-1000-0] 1089 has four digits too, so that is not why.
        [get-1000-1] 990 is even, so that is not why.
        [get-1000-2] Each subtraction gives a multiple of 9, and moving its digits keeps it one. But 1000 is not a multiple of 9.
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = Hint
challenge-solution = Show me
challenge-leave = Leave the challenge
challenge-miss = That is a trick, but not the one we want!
challenge-miss-answer = That trip gives { $answer }. Keep looking!
challenge-miss-start = The challenge does not start like this. Tap “{ discover-again }”.
challenge-miss-moves = That is a trick, but you need exactly { $moves } moves.
challenge-miss-different = That is a trick, but you need { $moves } different moves.
challenge-miss-turns = That is a trick, but it uses a flip.
challenge-miss-mirrors = That is a trick, but it uses a turn.
challenge-miss-retraced = That is a trick, but it does not go back the way it came.
challenge-solved =
    { $stars ->
        [0] This link came with the solution.
        [1] Now try it by yourself!
        [2] Solved, with a hint!
       *[3] Solved, all by yourself!
    }
challenge-next = Next challenge
challenge-all = All challenges
