## Ways to share

share-ways = 分享方式
share-link = 链接
share-embed = 放到网页上
share-downloads = 下载
share-keep = 保存
share-counting = 正在准备

## Amaze a friend. A child reads these alone.

share-amaze-about = 把这个链接发给朋友。它会告诉朋友怎么做，而且早就知道答案。
share-title = 给你的魔术起个名字
share-spoiler = 这个名字把答案说出来了。表演到最后才会显示它，但朋友能在链接里看到。
share-send = 发送
share-for-a-friend = 给朋友的链接
share-copy-link = 复制链接
share-beside-me = 变给身边的朋友看

## Links

share-this-screen = 这个页面的链接
share-no-code = 链接太长，做不成二维码。
share-no-tabs = 这个框架不允许打开新标签页。请复制链接，粘贴到新标签页里。

## An embed, for someone's own web page

share-figures = 一幅图
share-figure-shape = 图形
share-figure-table = 表格
share-figure-slice = 方格图
share-figure-cube = 正方体
share-figure-carrying = 借位
share-figure-moves = 变换
share-figure-why = 为什么？
share-figure-growth = 更多位数
share-screens = 或整个界面
share-frame-title = { $trick }：{ $subject }
share-in-base = { $name }（{ $base }进制）
share-magic = 给读者变这个魔术
share-theme = 主题
share-system = 自动
share-light = 浅色
share-dark = 深色
share-labels = 表述方式
share-words = 文字
share-picker = 允许读者修改魔术
share-fit = 自动调整高度
share-join = 与文章中的其他插图联动
share-caption = 你自己的图注
share-snippet = 把这段代码粘贴到你的网页里
share-copy-snippet = 复制代码
share-hosts = 有些网站会删掉这段代码，比如 WordPress.com 的低价套餐。在那里请改发链接或图片。
share-article = 看一篇带六幅图的文章。
share-preview = 预览
share-stand-in = 你的魔术还没完成，所以这里显示的是一个能成功的魔术。

## Files

share-pictures = 图片
share-pictures-about = 按你看到的样子保存，带图例。PNG 适合大多数用途，SVG 放多大都清晰。
share-no-picture = 这个页面没有可保存的图片。请先打开一个魔术再试。
share-save-png = 保存 PNG
share-save-svg = 保存 SVG
share-picture-moves = 变换：{ $moves }。
share-picture-failed = 这个浏览器或网站不允许生成图片。
share-table = 表格
share-saved = 请在下载的文件里找 { $name }。
share-as-picture = 这个页面在框架里，可能无法下载。请右键点击图片来复制。
