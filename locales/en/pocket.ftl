## The pocket card: a trick to print, or to save as a picture

pocket-title = Pocket card
pocket-offer = Make a pocket card
pocket-save = Save as a picture
pocket-advice = Cut it out, and fold the bottom up to hide the answer. Read the steps to a friend, then open the fold.
pocket-untitled = My number trick
pocket-fold = Fold up along the dotted line. No peeking!
# $answer is a number, or "a multiple of 11".
pocket-got = You got { $answer }!
# Spoken for the sentence above, which is printed upside down.
pocket-answer = Under the fold: { $answer }
pocket-too-long = A card has room for { $most } steps, and this trick has more.
pocket-framed = If nothing was saved, press and hold this picture, or right-click it.
# Under any Print button.
print-blocked = This frame blocks printing. Open this link in a new tab, and print from there.
