name: shop
docs: {language: zh-CN}
