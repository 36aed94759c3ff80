## The class wall

class-title = لوحة الصف
class-count =
    { $count ->
        [one] عدد واحد. ما جوابكم؟
        [two] عددان. ما جوابكم؟
        [few] { $count } أعداد. ما جوابكم؟
        [many] { $count } عددًا. ما جوابكم؟
       *[other] { $count } عدد. ما جوابكم؟
    }
class-working = جارٍ الحساب…
class-cannot-swap = بعض الأعداد ينزل تحت الصفر. وطرح الأصغر من الأكبر يفسد هذه الخدعة.
class-numbers = أعدادنا
class-steps = الخطوات
class-invitation = اكتب عددًا في المربع أدناه، واضغط Enter.
class-how-to-type = لإضافة اسم وجواب صاحبه، اكتب <b>الاسم: العدد = الجواب</b>
class-how-to-paste = يمكنك أيضًا لصق جدول بيانات أو محادثة. اضغط بطاقة لتصحّحها.
class-private = تبقى اللوحة في علامة التبويب هذه، ولا توضع في رابط أبدًا.
class-entries = أضف أو الصق
class-placeholder = العدد، أو العدد = الجواب
class-not-added = لم يُضَف «{"\u2068"}{ $line }{"\u2069"}». { $reason } لتسجيل ما حصل عليه تلميذ، اكتب عدده = جوابه.
class-already = هذا موجود على اللوحة.
class-clear = امسح اللوحة
class-clear-warning = ستُمسح أعداد الجميع وخدعهم من هذه اللوحة نهائيًا.
class-clear-yes = نعم، امسحها
class-earlier = ارجع إلى لوحة الخدعة السابقة
class-seat = المقعد { $seat }
class-hide = أخفِ الأجوبة
class-agreed = { $count }{"\u00A0"}منّا
class-exceptions = تستحق نظرة
class-where = هنا { $clause }.
class-off-rule = هذه الأعداد لا تحقّق الشرط.
class-unanswered = الجواب ليس عددًا.
class-gave = { $number } يعطي { $answer }
class-gallery = خدعنا
class-collection = الأجوبة التي وجدها صفّنا
class-away = هذه الحركات لا تعود إلى البيت.
class-square = مربع
class-remove-trick = احذف { $name }
class-plot = أعدادنا على مخطط
class-plot-several = الأرقام الأخرى تغيّر الألوان، لذلك يوجد أكثر من مخطط.
class-plot-spoken = مخطط أعدادنا. تنقّل بين المربعات بمفاتيح الأسهم.
class-plot-more = مخططات أخرى

## A pupil’s card

class-card-name = الاسم
class-card-number = عدد البداية
class-card-save = صحّح البطاقة
class-card-remove = احذف البطاقة
class-corrected = صُحّحت البطاقة.
class-removed = حُذفت البطاقة.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] أُضيف تلميذ واحد.
        [two] أُضيف تلميذان.
        [few] أُضيف { $count } تلاميذ.
        [many] أُضيف { $count } تلميذًا.
       *[other] أُضيف { $count } تلميذ.
    }
class-answered =
    { $count ->
        [one] تغيّر جواب تلميذ واحد.
        [two] تغيّر جوابا تلميذين.
        [few] تغيّرت أجوبة { $count } تلاميذ.
        [many] تغيّرت أجوبة { $count } تلميذًا.
       *[other] تغيّرت أجوبة { $count } تلميذ.
    }
class-added-tricks =
    { $count ->
        [one] أُضيفت خدعة واحدة.
        [two] أُضيفت خدعتان.
        [few] أُضيفت { $count } خدع.
       *[other] أُضيفت { $count } خدعة.
    }
class-added-nothing = لم يُضَف شيء.
class-repeated = الموجود من قبل: { $count }.
class-undo = تراجع
class-pair = هل { $number } و{ $other } لتلميذين، أم هما عدد وجوابه؟
class-pair-one = عدد وجوابه
class-twin = العدد { $number } كان على اللوحة من قبل. هل هو للتلميذ نفسه؟
class-twin-one = للتلميذ نفسه
class-from-table = قُرئت { $columns }.
class-numbers-from = الأعداد من { $column }
class-names-from = الأسماء من { $column }
class-answers-from = الأجوبة من { $column }
class-column-headed = {"\u200F"}«{ $heading }»
class-column-numbered = العمود { $position }
class-no-column = لا يبدو أن الأعداد في أي عمود.
class-change = غيّر الأعمدة
class-column-name = الأسماء
class-column-number = الأعداد
class-column-got = أجوبتهم
class-left-out = المستبعَد: { $count }
class-no-number =
    { $digits ->
        [two] لم نجد هنا عددًا من رقمين.
        [few] لم نجد هنا عددًا من { $digits } أرقام.
       *[other] لم نجد هنا عددًا من { $digits } رقمًا.
    }
class-title-or-total = يبدو هذا عنوانًا أو مجموعًا.
class-too-many = لا تتسع اللوحة لأكثر من { $most }.
class-cut = النص الملصق طويل جدًا: يُقرأ منه على الأكثر { $lines } من الأسطر و{ $characters } من الحروف.
class-unsaved = لا يستطيع هذا المتصفح حفظ اللوحة، وستضيع عند إعادة التحميل.
class-how-to-mark = لتصحيح خدعة تلميذ، الصق رابطها أو اكتب <b>الاسم: { $name }، { $name } = الجواب</b>
class-hide-names = أخفِ الأسماء
class-download = نزّل
class-download-note = يُفتح الملف في جدول بيانات، وفيه أسماء الجميع حتى لو كانت مخفية هنا. إن فُتح في عمود واحد فاختر الفواصل المنقوطة.
class-download-commas = { $what } (ملف CSV)
class-download-semicolons = { $what } (ملف CSV بفواصل منقوطة)
class-more-below = المزيد في الأسفل
class-below-zero = ينزل تحت الصفر.
class-too-long = يصير أطول من اللازم.
class-said = من { $number } حصل التلميذ على { $answer }
class-plot-framed = حول أعدادنا إطار.
class-claims = جواب التلميذ { $answer }
class-gives = تعطي { $answer }
class-also-gives = أعداد أخرى تعطي { $answer }
class-gives-multiple = تعطي مضاعفًا للعدد { $multiple }
class-no-one-answer = لم نجد شرطًا بسيطًا يعطي جوابًا واحدًا.
class-right = صحيح
class-right-for = صحيح لأعداد مثل { $number }
class-wrong = غير صحيح
class-unchecked = أكبر من أن نتحقق منها
class-same-as = الخدعة نفسها عند {"\u2068"}{ $names }{"\u2069"}
class-same-count = آخرون لهم هذه الخدعة: { $count }
class-padded = قُرئ { $short } على أنه { $number }.
class-padded-more = ووُضع صفر على يسار أعداد قصيرة أخرى أيضًا.
class-some-left-out = تُرك شيء دون استعمال.
class-redo = أعِد
class-undone = تم التراجع.
class-redone = تمت الإعادة.
class-two-pupils = لتلميذين
class-column-unused = غير مستعمل
class-partly-used = لهذا السطر بطاقة، لكن ليس عليها { $numbers }.
class-unused-column = لم يُستعمل هذا العمود.
class-unplaced = هذه اللوحة من إصدار أقدم، وتعذّر ربط بعض التعديلات ببطاقاتها. لم يضع أحد، لكن راجع البطاقات التي كنت قد حذفتها أو صحّحتها.
