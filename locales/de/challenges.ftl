## The ladder of challenges

challenge-ladder = Steig die Leiter hinauf
challenge-ladder-about = Löst du eine ganz allein, gibt es 3 Sterne.
challenge-hand-out = Zum Weitergeben öffne eine Aufgabe und wähle „{ nav-share }“ im { nav-menu }.
challenge-flight-home = Komm nach Hause
challenge-flight-way = Finde den Weg
challenge-flight-doubtful = Geht das?
challenge-flight-square = Das Quadrat
challenge-flight-sums = Rechnungen ändern
challenge-stars = { $stars } von { $most } Sternen
challenge-start = Los
challenge-task =
    { $rung ->
       *[cancel] Ein Zug ist gemacht. Bring die Ziffern nach Hause.
        [get-990] Finde eine Reise, die 990 ergibt.
        [turn] Komm nur mit Drehungen nach Hause. Nicht umklappen!
        [three-moves] Komm mit drei verschiedenen Zügen nach Hause.
        [third-move] Zwei Züge sind gemacht. Komm mit einem nach Hause.
        [work-back] Mach diese zwei Züge einzeln rückgängig.
        [mirrors] Komm nur mit zwei Arten des Umklappens nach Hause.
        [get-909] Finde eine Reise, die 909 ergibt.
        [balance] Führen genau vier Drehungen nach Hause?
        [three-mirrors] Führt genau dreimal Umklappen nach Hause?
        [two-parts] Geht eine Reise aus sechs Zügen mit nur zwei Sorten?
        [get-1000] Kann eine Reise 1000 ergeben?
        [square] Mach eine Rundreise mit dem Quadrat.
        [last-tile] Bring das Quadrat mit einem Zug nach Hause.
        [two-parts-square] Mach „{ move-reverse }“ mit zwei anderen Zügen rückgängig.
        [get-2178] Ändere die Rechnungen so, dass 2178 herauskommt.
        [add-first] Bau einen Trick, der mit einer Addition beginnt.
    }
challenge-idea =
    { $rung ->
       *[cancel] Was passiert, wenn du eine Zahl zweimal umkehrst?
        [get-990] Klappe zweimal gleich um. Wobei bleibt die letzte Ziffer stehen?
        [turn] Eine Drehung bringt jede Ziffer eine Ecke weiter. Drehe in dieselbe Richtung weiter.
        [three-moves] Mach zwei verschiedene Züge, die einander nicht rückgängig machen. Suche dann den Zug, der noch fehlt.
        [third-move] Eine Ziffer ist schon zu Hause. Welches Umklappen lässt sie stehen?
        [work-back] Wie bei Schuhen und Socken: Mach den letzten Zug zuerst rückgängig. Nach einer Drehung drehst du andersherum zurück.
        [mirrors] Klappe um, und dann noch einmal anders. Komm auf demselben Weg zurück.
        [get-909] Du brauchst drei Züge. Beginne mit einer Drehung und klappe dann zweimal um.
        [balance] Die Drehungen müssen nicht alle in dieselbe Richtung gehen.
        [three-mirrors] Achte nach jedem Umklappen auf die Farbe des Dreiecks.
        [two-parts] Klappe auf zwei Arten um, immer abwechselnd.
        [get-1000] Bilde die Quersummen einiger Ergebnisse, die du gefunden hast. Was fällt dir auf?
        [square] Auch das Quadrat lässt sich umklappen. Was macht das rückgängig?
        [last-tile] Zeigt das Quadrat seine Rückseite? Dann kann nur Umklappen es nach Hause bringen.
        [two-parts-square] Tausche außen. Was musst du dann noch tauschen?
        [get-2178] 2178 ist das Doppelte von 1089. Nimm jede Zahl der letzten Rechnung zweimal.
        [add-first] Vertausche die Vorzeichen: Addiere erst die Umkehrzahl und ziehe danach die Umkehrzahl ab.
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = Das geht nicht
challenge-it-can = Doch, das geht!
challenge-why-not = Richtig! Aber warum nicht?
challenge-reason =
    { $reason ->
       *[three-mirrors-0] Drei Züge sind zu wenig, um nach Hause zu kommen.
        [three-mirrors-1] Nach dreimal Umklappen liegt die Rückseite oben.
        [three-mirrors-2] Umklappen allein führt nie nach Hause.
        [get-1000-0] 1000 hat zu viele Ziffern.
        [get-1000-1] Jedes Ergebnis ist ungerade.
        [get-1000-2] Jedes Ergebnis ist ein Vielfaches von 9.
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] Drei Drehungen führen nach Hause, daran liegt es also nicht.
        [three-mirrors-1] Jedes Umklappen zeigt die andere Seite des Dreiecks, und zu Hause liegt die Vorderseite oben. Du musst also eine gerade Anzahl von Malen umklappen.
        [three-mirrors-2] Zweimal dasselbe Umklappen führt nach Hause, daran liegt es also nicht.
        [get-1000-0] Auch 1089 hat vier Ziffern, daran liegt es also nicht.
        [get-1000-1] 990 ist gerade, daran liegt es also nicht.
        [get-1000-2] Jede Subtraktion ergibt ein Vielfaches von 9, und das bleibt so, wenn du die Ziffern umstellst. Aber 1000 ist kein Vielfaches von 9.
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = Hinweis
challenge-solution = Zeig es mir
challenge-leave = Aufgabe verlassen
challenge-miss = Das ist ein Trick, aber nicht der gesuchte!
challenge-miss-answer = Diese Reise ergibt { $answer }. Such weiter!
challenge-miss-start = So beginnt die Aufgabe nicht. Tippe auf „{ discover-again }“.
challenge-miss-moves = Das ist ein Trick, aber der gesuchte hat genau { $moves } Züge.
challenge-miss-different = Das ist ein Trick, aber der gesuchte hat { $moves } verschiedene Züge.
challenge-miss-turns = Das ist ein Trick, aber darin wird umgeklappt.
challenge-miss-mirrors = Das ist ein Trick, aber er enthält eine Drehung.
challenge-miss-retraced = Das ist ein Trick, aber er geht nicht denselben Weg zurück.
challenge-solved =
    { $stars ->
        [0] Diese war schon gelöst.
        [1] Probiere es jetzt allein!
        [2] Gelöst, mit Hinweis!
       *[3] Gelöst, ganz allein!
    }
challenge-next = Nächste Aufgabe
challenge-all = Alle Aufgaben
