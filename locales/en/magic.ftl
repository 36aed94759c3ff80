## A show: the friend keeps a number secret, and does each step on paper

magic-heading = I already know your answer.
magic-pencil = Find a pencil and some paper.
magic-heading-pattern = I already know something about your answer.
magic-from-friend = A friend has a trick for you.
# When the sealed envelope is tapped too early.
magic-not-yet = Not yet!
magic-secret = Don’t tell me!
magic-ready = I’ve got my number
magic-done = Done
magic-leave = Leave the show
magic-leave-ask = Leave the show?
magic-leave-spoils = The next page gives the answer away.
magic-stay = Stay
magic-leave-anyway = Leave, and see the answer
magic-sealed = Sealed before you started
magic-larger = Put the larger one on top.
# Over the picture of a step that starts from an earlier one.
magic-earlier = the answer of step { $step }
# Over a step that has the same words as the one before.
magic-again = Once more!
magic-line-up = Line up the last digits.
magic-below-zero = It may go below 0. If so, keep the minus sign.
magic-moment = Got your answer?
magic-never-saw = I never saw your number. Look inside.
magic-opened = Is this your answer?
magic-divide = Divide it by { $multiple }. Nothing is left over!
magic-how = How did it know?

## After the show

magic-tell = Now you can tell me. What was your number?
magic-tell-label = The number you started with
magic-tell-go = Show me
magic-tell-example = Use an example

## Where there is no show

magic-counting = Sealing the envelope…
magic-mend = Open it in Build

## The parts of a lesson

teach-pairs = In pairs: one reads the steps aloud, and the other works with a secret number.
