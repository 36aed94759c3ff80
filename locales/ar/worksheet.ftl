## The dialog

worksheet-choice = نوع الورقة
worksheet-guided = مع مساعدة
worksheet-tries = جرّب ولوّن
worksheet-proof = برهِن
worksheet-shapes = أشكال للقص
worksheet-key = نموذج الإجابة
worksheet-note = تناسب مقاسَي A4 وLetter. يُطبع نموذج الإجابة وحده: فعّله ثم اطبع.
worksheet-preview = معاينة
worksheet-framed = هذه الصفحة داخل إطار قد يمنع الطباعة. يمكنك نسخ الورقة نصًا.
worksheet-as-text = نص
worksheet-text = لتلصقه في مستندك
worksheet-copy = انسخ النص
worksheet-not-a-trick = هذه ليست خدعة بعد. أكملها في «{ nav-build }» لتحصل على ورقة عملها.
worksheet-counting = جارٍ تحضير الورقة…
worksheet-no-number = لا ينجح أي عدد في هذه الخدعة، فليس لها ورقة عمل.
worksheet-many-steps = خطوات هذه الخدعة: { $steps }. ولا تتسع ورقة العمل لأكثر من { $most }.
worksheet-too-wide = هذه الأعداد أطول من أن تسعها المربعات. اختر «{ worksheet-tries }».
worksheet-long-proof = هذا البرهان أطول من صفحة. اختر «{ worksheet-tries }».

## Every sheet

worksheet-untitled = خدعة أعداد
worksheet-name = الاسم:
worksheet-scan = امسح الرمز لتجرّب الخدعة على الهاتف
worksheet-task = { $ask } اتبع الخطوات.
worksheet-step = الخطوة
worksheet-example = مثال
worksheet-try = المحاولة { $count }
worksheet-your-number = عدد البداية
worksheet-numbered = {"\u200F"}{ $step }. { $text }
worksheet-squares = مكان للحل
worksheet-notice = ماذا تلاحظ في أجوبتك؟
worksheet-why = ما المشترك بين محاولاتك؟ لماذا يحدث ذلك في رأيك؟

## The grid

worksheet-grid = أي الأعداد تنجح؟
worksheet-grid-legend =
    { $digits ->
        [2] كل مربع يمثّل عددًا. اقرأ رقميه من الحافتين. الدائرة تحدّد { $number }.
       *[other] كل مربع يمثّل عددًا. الدائرة تحدّد { $number }. يتغيّر رقمان كما تبيّن الحافتان، ويبقى الباقي كما هو.
    }
worksheet-grid-task = اختبر بعض المربعات. لوّن ما يعطي جواب المربع المحاط بدائرة، وابحث عن نمط.
worksheet-grid-key = المربعات المشطوبة تعطي { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = سمِّ الأرقام { $letters }، بدءًا بالرقم الأيسر.
worksheet-case = سمِّ الأرقام { $letters }، بدءًا بالرقم الأيسر، وخذ الحالة التالية: { $condition }.
worksheet-in-decimal = { $opening } أعداد البرهان مكتوبة في الأساس عشرة.
worksheet-proof-task = أكمل كل سطر. قد تكون المنزلة أقل من الصفر إلى أن تستلف.
worksheet-school-task = اكتب سطر البرهان الذي تطلبه كل جملة. ابدأ بالعدد { $number }.
worksheet-school-end = ماذا برهنت؟
worksheet-proof-value = أعطِ كل مجموع قيمته المنزلية:
worksheet-proof-end = ماذا حدث للحروف؟ وماذا يثبت ذلك؟

## The key

worksheet-key-answer = كل عدد يحقّق الشرط يعطي <b>{ $answer }</b>. يختار التلاميذ أعدادهم بأنفسهم، فهذه المحاولات أمثلة.
worksheet-key-idea = تتلاشى الأرقام المختارة، ولا يبقى إلا الذهب، وهو ما يضيفه الاستلاف والحمل إلى كل منزلة. وقيمته { $left } لكل عدد يحقّق الشرط.
worksheet-key-last-step = الخطوة الأخيرة تحوّله إلى { $answer }.
worksheet-key-part = المنازل التي تكوّن { $result }، بدءًا بأعلاها قيمة، هي { $before }. وبعد الاستلاف والحمل تصبح أرقامه { $after }.
worksheet-key-total = بعد تحريك المنازل وجمعها كما تقول الخطوات، تصبح، بدءًا بأعلاها قيمة، { $columns }. وبقيمها المنزلية يكون ذلك { $sum }. لم يبقَ أي حرف، فلا يهم أي الأرقام اختيرت.
worksheet-key-other = يسمح الشرط أيضًا بأعداد مثل { $number }. وهي حالة أخرى تُبرهن بالطريقة نفسها.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = يجب أن تتناقص أرقام عدد البداية من اليسار إلى اليمين.
worksheet-trip-rule =
    حرّك الشكل حتى يعود كل رقم إلى بيته. اكتب حركاتك.
    نفّذ كل حركة وحدها على عدد البداية. اطرح العدد الجديد من عدد البداية.
    نفّذ بقية حركاتك على هذا الجواب، مع إبقاء أي صفر على يساره. ثم ضعه في صندوق.
    اجمع ما في الصناديق.

## The sheet with the shapes

worksheet-shapes-title = رحلات ذهاب وعودة
worksheet-shapes-cut = قصّ كل شكل قطعة واحدة. اطوِه عند الخط المنقّط والأرقام إلى الخارج، وألصقه. احتفظ بأعلى هذه الصفحة: يكون الشكل في البيت حين ينطبق على رسمه وتتطابق الأرقام.
worksheet-shapes-back = الظهر
worksheet-shapes-move = الحركة
worksheet-shapes-moves =
    { $corners ->
        [3] حركات المثلث
       *[other] حركات المربع
    }
worksheet-shapes-subtract = عملية الطرح
worksheet-shapes-ride = الحركات التالية
worksheet-shapes-box = الصندوق
worksheet-shapes-total = المجموع
worksheet-shapes-collect = المجموعة: اكتب كل جواب في صف أقصر رحلة تعطيه
worksheet-shapes-row =
    { $corners ->
        [3] المثلث، { collection-moves }
       *[other] المربع، { collection-moves }
    }
worksheet-shapes-key = يُظهر المثلث ستة أعداد: { $triangle }. ويُظهر المربع ثمانية: { $square }. في كل قائمة، النصف الأول من التدوير والنصف الثاني من القلب.
worksheet-shapes-trips = هذه إحدى أقصر الرحلات إلى كل جواب. قد تعطيه رحلات أخرى أيضًا، والرحلات الأطول تعطي أجوبة أكثر.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = الواجب المنزلي { $lesson }
worksheet-home-fastest = <b>للتوسّع.</b> { $question }
worksheet-home-follow = اتبع الخطوات بالعدد { $number }.
worksheet-home-slip = بدأ التلميذ «أ» بالعدد { $number } وحصل على { $got }. أين الخطأ؟
worksheet-home-slip-key = أسقط التلميذ «أ» الصفر من { $result }، وحسب {"\u2066"}{ $sum }{"\u2069"}.
worksheet-home-fails = جرّب { $number }، وهو يخالف الشرط. لماذا تفشل الخدعة؟
worksheet-home-fails-key = لا استلاف، فلا ذهب، ولا يبقى شيء.
worksheet-home-coins = انظر إلى عملية الطرح التي أجريتها للعدد { $number }. عملاتها الذهبية تبيّن كيف غيّر الاستلاف كل منزلة. ما قيمتها معًا؟ وما قيمتها بالترتيب المعكوس؟
worksheet-home-coins-key = العملات هي { $coins }. قيمتها {"\u2066"}{ $worth }{"\u2069"}، وبالترتيب المعكوس {"\u2066"}{ $reversed }{"\u2069"}.
worksheet-home-two = استخدم الذهب لتتوقّع الجواب لعدد من رقمين. تحقّق بالعدد { $number }.
worksheet-home-base = ماذا يحدث في الأساس 8، حيث يأتي الاستلاف بـ 8 بدل 10؟ جرّب { $number }.
worksheet-home-gives = الجواب { $answer }.
worksheet-home-moves = اكتب العدد الذي تعطيه كل من هذه الحركات إذا بدأت من { $number }: { $moves }.
worksheet-home-return = ابدأ من { $number }، ونفّذ هذه الحركات بالترتيب: { $moves }. أي حركة واحدة تعيد الأرقام إلى البيت؟
worksheet-home-trip = ابدأ من { $number }، ونفّذ خدعة رحلة الذهاب والعودة هذه: { $moves }.
worksheet-home-early = هذه الرحلة تتوقف مبكرًا: { $moves }. احسب عملياتها للعددين { $number } و{ $other }. هل هي خدعة؟ ولماذا؟
worksheet-home-early-key = لا. لم تعد الأرقام إلى البيت، فلا تتلاشى، ويختلف المجموعان.
worksheet-home-flips = هل تعيد ثلاث قلبات المثلث إلى البيت؟ فسّر.
worksheet-home-flips-key = لا. كل قلبة تُظهر جهته الأخرى، فبعد ثلاث نرى ظهره.
worksheet-home-reach = جِد رحلة ذهاب وعودة تعطي { $answer }. عدد حركاتها { $count }.
worksheet-home-letters = في هذا الواجب، <m>ab</m> هو العدد الذي رقماه <m>a</m> و<m>b</m>، وليس حاصل ضرب.
worksheet-home-add = اجمع كلًّا من هذه الأعداد مع معكوسه: { $numbers }. ما المشترك بين المجاميع؟
worksheet-home-multiple = برهن أن {"\u2066"}{ $sum }{"\u2069"} مضاعف للعدد { $multiple } دائمًا.
worksheet-home-divisor = جد عددًا أكبر من 1 يقسم {"\u2066"}{ $sum }{"\u2069"} دائمًا. برهن ذلك.
worksheet-home-prove = { $trick } جِد الجواب، وبرهن أنه لا يتغيّر أبدًا.
worksheet-home-base-sum = ماذا يحدث للمقدار {"\u2066"}{ $sum }{"\u2069"} في الأساس 8، حيث قيمتا المنزلتين 8 و1؟

## The homework to invent a trip

worksheet-invent = واجب منزلي: ابتكر رحلة
worksheet-invent-task = قصّ شكلًا من الصفحة التالية، وابتكر رحلة ذهاب وعودة من عندك. احسبها في الجدول الفارغ، ثم تحقّق منها بعدد ثانٍ.
worksheet-invent-hand-in = للتسليم
worksheet-invent-moves = شكلي، ثم <b>حركاتي</b> بالترتيب وبأسمائها:
worksheet-invent-answer = <b>جوابي:</b>
worksheet-invent-reason = <b>تعليلي.</b> لماذا يعطي كل عدد يحقّق الشرط هذا الجواب؟
worksheet-invent-key = يصحّحها جدار الصف. اكتب سطرًا لكل تلميذ، مثل «التلميذ أ: { move-reverse }، { move-reverse } = 1089». التعليل الكامل يذكر أن الشكل يعود إلى البيت فتتلاشى الأرقام، وأن الأعداد التي تحقّق الشرط تستلف كلها في المنازل نفسها. إن كانت الرحلة على المربع فأضف كلمة «{ class-square }» إلى السطر.

## Lesson 4's sheet

worksheet-plot-try = اختر عددين في وسط كل منهما 5. اتبع الخطوات، واكتب ما يحدث.
worksheet-plot-colour = لوّن الأعداد التي جرّبها صفك، بلون لكل نتيجة ممكنة. خمّن الباقي. ثم فسّر النمط: أين تستلف أعداد كل لون؟
worksheet-plot-below = بدأ التلميذ «أ» بالعدد { $number } وحصل على <m>{ $answer }</m>. هل هذا خطأ؟ وماذا يمكنك أن تفعل غير ذلك تحت الصفر؟
worksheet-plot-below-key = ليس خطأ. هناك ثلاث طرق للمتابعة.
worksheet-plot-turns = <b>ثلاثة تدويرات.</b> { $steps } ارسم بقلم الرصاص المخطط الذي تتوقعه، ثم اختبر بعض الأعداد.
worksheet-plot-gives = العدد { $number } يعطي { $answer }.
worksheet-plot-goes-below = الطرح { $subtraction } ينزل تحت الصفر.
worksheet-plot-bigger = حين يكون الرقم الأيسر أكبر من الأيمن، تستلف الآحاد والعشرات. ما تقرضه كل منزلة أو تأخذه هو ذهبها: { $gold }، والجواب { $answer }.
worksheet-plot-equal = حين يتساوى الرقمان الأيسر والأيمن، لا تستلف أي منزلة. فلا ذهب، والجواب { $answer }.
worksheet-plot-smaller = حين يكون الرقم الأيسر أصغر من الأيمن، لا تجد المئات ما تستلف منه. فينزل الطرح تحت الصفر.
worksheet-reading-sign = أبقِ إشارة السالب.
worksheet-reading-swap = اطرح الأصغر من الأكبر.
worksheet-reading-wrap = استلف ألفًا.

## Lesson 5's sheet

worksheet-problems-title = مسائل من البحث
worksheet-problems-notation =
    ينقل <m>ρ</m> العدد <m>abc</m> إلى <m>cab</m>. وتنقله <m>μ₁</m> و<m>μ₂</m> و<m>μ₃</m> إلى <m>acb</m> و<m>cba</m> و<m>bac</m>. في <m>p∘q</m> يعمل <m>q</m> أولًا.
    يحمل <m>N</m> من اليمين، والمحمولات هي <m>c₁, c₂, c₃</m>. ومتجه الحمل هو <m>e = N(g·v) − g·v</m>.
    يعطي <m>Φ</m> كل منزلة قيمتها. وجواب <m>f∘g</m> هو <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = احسب { $products }.
worksheet-problem-null = بيّن أن { $relation } علاقة صفرية <m>f∘g</m>.
worksheet-problem-carry = لهذا العنصر <m>g</m> ومع { $v }، جد <m>g·v</m> والمحمولات و<m>N(g·v)</m> و<m>e</m>.
worksheet-problem-cells = جد كل خلايا هذا العنصر <m>g</m>، مع متجه حمل كل منها وحجمها وجوابها. أيها ملائم للمتفرّج؟
worksheet-problem-cell =
    الخلية { $condition }، مع { $vectors }: عدد أعدادها { $count } وجوابها { $answer }، { $kind ->
        [friendly] وهي ملائمة للمتفرّج.
       *[formal] وهي صورية فقط.
    }
worksheet-problem-worth = برهن أن <m>Φ(e) = −1000c₁</m> في حالة ثلاثة أرقام. ماذا يقول هذا عن الاستلاف؟
worksheet-problem-worth-key = لدينا <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. ما لم يُهمَل المحمول الأخير، لا يغيّر الاستلاف القيمة.
worksheet-problem-adding = الآن اجمع أولًا، فيكون <m>f∘g</m> هو { $relation }. جد متجه الحمل والخلية والجواب عندما { $v }.
worksheet-problem-square = في أربعة أرقام، يبدّل <m>τ</m> الطرفين، ويبدّل <m>μ</m> الأوسطين، ويعكس <m>σ</m>. بيّن أن { $relation } صفرية. جد الخلية والجواب عندما { $v }.
