# Every setting is optional. Names and the version otherwise come from the spec's info.

spec: openapi.yaml
output: sdk

# name: my-platform
# version: 0.1.0
# license: MIT
# author: My Company
# email: sdk@example.com
# homepage: https://open.example.com
# repository: https://git.example.com/my-platform/sdk

# go: {module: git.example.com/my-platform/sdk-go, package: myplatform}
# java: {group: com.example, artifact: my-platform, package: com.example.myplatform}
# python: {distribution: my-platform, package: my_platform}
# typescript: {package: "@example/my-platform"}
# php: {package: example/my-platform, namespace: Example\MyPlatform}

# partners:
#   acme:
#     methods: [user.logon, user.get]

# publish:
#   go: {remote: "git@git.example.com:my-platform/sdk-go.git"}
#   java: {url: https://maven.example.com/releases, server: releases}
#   python: {url: https://pypi.example.com/, index: https://pypi.example.com/simple/}
#   typescript: {registry: https://npm.example.com/}
#   php: {remote: "git@git.example.com:my-platform/sdk-php.git"}
