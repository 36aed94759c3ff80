## Limits

limit-digits = يجب أن يكون عدد الأرقام من 2 إلى { $most }.
limit-base = يجب أن يكون الأساس من 2 إلى { $most }.
limit-trip-moves = لا يزيد عدد حركات الرحلة على { $most }.
limit-trip-kinds = لا يزيد عدد الحركات المختلفة في الرحلة على { $most }.
limit-trip-still = يجب أن تغيّر كل حركة ترتيب الأرقام.
limit-parts = يجب أن يكون عدد أجزاء الخدعة من 1 إلى { $most }.
limit-coefficient = معامل إحدى الحركات يتجاوز الحد، وهو {"\u2066"}±{ $most }{"\u2069"}.
limit-terms = إحدى الخطوات تتجاوز حد الحركات المختلفة، وهو { $most }.
limit-text = النص يتجاوز حد الحروف، وهو { $most }.
limit-depth = تداخل الأقواس أو الأسماء يتجاوز حد العمق، وهو { $most }.
limit-cells = الجدول يتجاوز حد الخلايا، وهو { $most }.
limit-answers = الجدول يتجاوز حد الأجوبة المختلفة، وهو { $most }.
limit-reading = فك أقواس هذا النص يتجاوز حد عمليات الضرب، وهو { $most }.
limit-product = فك أقواس الخطوات يتجاوز حد عمليات الضرب، وهو { $most }.
limit-counting = عدّ الخلايا يتجاوز حد العمل: الخطوة الأولى تربط أرقامًا كثيرة معًا. جرّب أرقامًا أقل أو أساسًا أصغر.
limit-finishing = عدد الحركات المختلفة التي تصنعها هذه الحركات معًا يزيد على { $most }، وهذا أكثر من أن نبحث فيه.

## A number that cannot be read

number-empty = لا توجد أرقام.
number-not-a-digit = «{ $found }» ليس رقمًا.
number-not-in-base = «{ $found }» ليس رقمًا في الأساس { $base }.
number-too-long = هذا أطول من اللازم: عدد أرقامه { $found }، والمكان يتسع لـ { $most }.

## A relation that cannot be read

notation-empty = لا يوجد ما يُقرأ. جرّب {"\u2066"}(1 + τ)(1 − τ){"\u2069"}.
notation-character = الرمز «{ $found }» لا معنى له هنا.
notation-command = أمر LaTeX التالي غير معروف هنا: {"\u2066"}\{ $name }{"\u2069"}.
notation-name = الاسم { $name } غير معروف. عرّفه بعد فاصلة.
notation-unclosed = هذا القوس لم يُغلق.
notation-unopened = هذا القوس يُغلق ولم يُفتح.
notation-missing-term = ينقص هنا حد.
notation-unexpected = لا يمكن أن يأتي هذا بعد ما قبله.
notation-not-whole = يجب أن تكون المعاملات أعدادًا صحيحة.
notation-bad-power = يجب أن يكون الأس عددًا صحيحًا لا يزيد على 18 رقمًا.
notation-loose-number = قد يكون هذا العدد أسًّا أو معاملًا. ضع قبله ^ أو *.
notation-position-zero = تبدأ المواضع من 1، لا من 0.
notation-position-beyond = الموضع { $position } يتجاوز عدد الأرقام، وهو { $digits }.
notation-position-repeated = الموضع { $position } مذكور مرتين.
notation-needs-separators = إذا زادت الأرقام على تسعة، فافصل بين المواضع بمسافات أو فواصل.
notation-ambiguous-digit = الكتابة ({ $digit }) ملتبسة: قد تكون معاملًا أو نقطة ثابتة. احذف قوسيها، أو احذفها كلها.
notation-not-a-rearrangement = { $word } ليس إعادة ترتيب للحروف { $letters }.
notation-needs-digits = عدد الأرقام الذي يحتاج إليه { $what } هو { $needed }، وعددها هنا { $digits }.
notation-not-a-generator = توضع في {"\u2066"}N<…>{"\u2069"} تباديل مفردة، كل منها بإشارة ناقص أو من دونها.
notation-not-a-character = هذه الإشارات ليست دالة مميِّزة: فهي تعطي إحدى التباديل + و − معًا.
notation-no-inverse = النظير للتبديلة وحدها؛ فلا نظير لمجموع أو مضاعف.
notation-circular = الاسم { $name } معرَّف بنفسه.
notation-redefined = الاسم { $name } معرَّف مرتين.
notation-not-zero = لا تنتهي العلاقة إلا بـ «{"\u2066"}= 0{"\u2069"}». انقل كل شيء إلى الطرف الأيسر.
notation-bad-call = لم يُعطَ { $name } تبديلة بصيغة معروفة هنا.
notation-number-itself = هذا هو العدد نفسه، ويُكتب { $word }.
notation-number-rearranged = هذا هو العدد بعد تحريك أرقامه، ويُكتب { $word }.
notation-missing-definition = بعد الفاصلة يأتي تعريف، مثل {"\u2066"}t = (1 2){"\u2069"}.

## A link. $cause is a whole sentence.

link-problem = لا يمكن استخدام «{ $pair }» في الرابط. { $cause }
link-one-of = يجب أن تكون القيمة واحدة من: { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = المحتوى تالف قرب السطر { $line }، أو ليس قائمة خدع.
shelf-unknown-format = الصيغة غير معروفة.
shelf-newer = حُفظ المحتوى بإصدار أحدث من «خدع الأعداد» (الصيغة { $format }).
store-blocked = التخزين محظور هنا. { store-until-closed }
store-full = مساحة التخزين ممتلئة. { store-until-closed }
store-unreadable = تعذّر فتح القائمة المحفوظة. { $cause } تركناها كما هي. { store-until-closed }
store-until-closed = تبقى خدعك الجديدة وتقدّمك حتى تُغلق هذه الصفحة فقط، فصدّرها لتحتفظ بها.

## Why there is no answer to predict

hindrance-unfinished = لم تكتمل هذه الخدعة بعد.
hindrance-not-a-trick = هذه الخطوات ليست خدعة بعد: فالجواب يتغيّر بتغيّر العدد.
hindrance-no-number = لم نجد عددًا ينجح. فالأعداد تنزل تحت الصفر، أو تطول كثيرًا، أو تعطي 0.
notation-bad-sum = يحتاج المجموع إلى حدّين، مثل {"\u2066"}{"\\sum_{i=0}^{n-1} \\rho^i"}{"\u2069"}، أو إلى زمرة، مثل {"\u2066"}{"\\sum_{h \\in D_3} h"}{"\u2069"}.
