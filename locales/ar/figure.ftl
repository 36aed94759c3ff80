## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = كل رحلة ذهاب وعودة خدعة أعداد.
caption-shape-fixed = اضغط الشكل لترى رحلته.
caption-shape-no-trip = لا رحلة ذهاب وعودة تصنع هذه الخدعة.
caption-table = كل جواب، والأعداد التي تعطيه.
caption-table-no-trick = ليس لهذه الخطوات جواب واحد.
caption-slice = كل مربع يمثّل عددًا. اضغط مربعًا.
caption-cube = كل مكعب صغير عدد.
caption-no-cube = للمكعب 3 أرقام. إليك المخطط المستوي.
caption-carrying = الاستلاف، منزلةً بعد منزلة.
caption-moves = حركتان متتاليتان تصنعان حركة واحدة.
caption-moves-triangle = حركات المثلث، على 3 أرقام.
caption-why = لماذا تنجح الخدعة، خطوة بخطوة.
caption-why-no-trick = هنا لا تتلاشى الأرقام كلها.
caption-growth = ماذا يحدث مع أعداد أطول؟
caption-growth-no-family = لخدعتك طول واحد فقط. إليك خدعة أخرى.
caption-away = الشكل ليس في البيت، فلا خدعة بعد.
caption-waiting = لا توجد خدعة بعد. حرّك الشكل حتى يعود إلى البيت، وستظهر خدعتك هنا.
caption-steps = الخطوات
