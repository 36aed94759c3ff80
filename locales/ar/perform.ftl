## The bars around the show

perform-show = العرض
perform-leave = خروج
perform-class = لوحة الصف
perform-friend = جرّبها على صديق
perform-full-screen = ملء الشاشة
perform-more = المزيد
perform-by-column = منزلة بعد منزلة

## Before there is a show


## Asking for a number

perform-number = العدد
perform-prediction = توقّعي
perform-choose = توقّع جوابًا آخر
perform-choices = أي الأعداد ستطلب؟
perform-peek = ألقِ نظرة على الأجوبة
perform-more-answers = هناك أجوبة أخرى. اختر أحدها في «{ nav-build }».
perform-breaks-rule = العدد { $number } يخالف الشرط.
perform-rule = طلبنا عددًا بحيث { $clause }.
perform-see = تابع لترى ما يحدث، أو اختر عددًا جديدًا.

## The steps

perform-boxes = الصناديق حتى الآن
perform-borrow =
    { $from ->
        [tens] الرقم { $figure } لا يكفي، فنستلف عشرة.
        [hundreds] الرقم { $figure } لا يكفي، فنستلف مئة.
        [thousands] الرقم { $figure } لا يكفي، فنستلف ألفًا.
        [further] الرقم { $figure } لا يكفي. على يساره 0، فنستلف من منزلة أبعد.
       *[next] الرقم { $figure } لا يكفي، فنستلف من المنزلة التي على يساره.
    }
perform-add-both = الرقم { $figure } لا يكفي. نضيف إليه 10، ونضيف 1 إلى المنزلة التي على اليسار في العدد السفلي.
perform-write = نكتب { $digit }.
perform-carry = نكتب { $digit }، ونحمل { $carry }.
step-note-below-zero = هذا أقل من الصفر، فتتوقف الخدعة هنا.

## The end

perform-must-fit = لا تنجح هذه الخدعة إلا إذا لم يزد عدد أرقام أي ناتج على { $digits }.
perform-nothing-left = أعطت الخطوة { $step } صفرًا، فلم يبقَ شيء.
perform-another-answer = في مثل هذا العدد يقع الاستلاف والحمل في منازل أخرى، فيكون له جوابه الخاص.
perform-started = بدأنا بالعدد { $number }
perform-got = حصلنا على { $answer }. ماذا في الظرف؟
perform-right = كان الظرف يعرف!
perform-recap = كل الخطوات
perform-failed = العدد { $number } يعطي { $answer }. ليس هذا ما توقّعته.
perform-readings = إبقاء إشارة الناقص يعطي { $signed }. وطرح الأصغر من الأكبر يعطي { $swapped }.
perform-swap = اطرح الأصغر من الأكبر
perform-no-swap = في هذه الخدعة، طرح الأصغر من الأكبر يمنع الأرقام من التلاشي مع بعض الأعداد.
