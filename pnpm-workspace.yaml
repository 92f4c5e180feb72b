packages:
  - packages/*
  - apps/*
  - apps/publish-example/*
  - tooling/*

engineStrict: true
lockfileIncludeTarballUrl: false

# No dependency needs its install script, and some use theirs for telemetry, so none is allowed to run.
strictDepBuilds: false
allowBuilds:
  "@carbon/icon-helpers": false
  "@carbon/icons": false
  "@carbon/icons-react": false
  "@parcel/watcher": false
  esbuild: false
  sharp: false

catalog:
  "@ant-design/icons": ^6.3.4
  "@carbon/icons-react": ^11.92.0
  "@emotion/react": ^11.14.0
  "@emotion/styled": ^11.14.1
  "@fluentui/react-icons": ^2.0.347
  "@fortawesome/free-regular-svg-icons": ^7.3.1
  "@fortawesome/free-solid-svg-icons": ^7.3.1
  "@heroicons/react": ^2.2.0
  "@hugeicons/core-free-icons": ^4.4.0
  "@mui/icons-material": ^9.6.0
  "@mui/material": ^9.6.0
  "@phosphor-icons/core": ^2.1.1
  "@phosphor-icons/react": ^2.1.10
  "@primer/octicons-react": ^19.38.0
  "@radix-ui/react-icons": ^1.3.2
  "@remixicon/react": ^4.9.0
  "@storybook/addon-a11y": 10.6.9
  "@storybook/addon-docs": 10.6.9
  "@storybook/addon-vitest": 10.6.9
  "@storybook/react-vite": 10.6.9
  "@tabler/icons-react": ^3.57.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  "@vitest/browser-playwright": 4.1.12
  commander: ^14.0.0
  devicon: ^2.17.0
  esbuild: ^0.28.2
  fast-check: ^4.11.0
  flag-icons: ^7.6.0
  iconoir-react: ^7.12.1
  iconsax-react: ^0.0.8
  iconsax-reactjs: ^0.0.8
  ignore: ^7.0.18
  lucide-react: ^1.94.0
  lucide-react-0: npm:lucide-react@^0.577.0
  lucide-static: ^1.87.0
  magic-string: ^1.5.1
  next: 16.5.2
  oxc-parser: ^0.163.0
  oxc-resolver: ^11.25.0
  playwright: 1.66.0
  pngjs: ^7.0.0
  react: 19.3.1
  react-bootstrap-icons: ^1.11.6
  react-dom: 19.3.1
  react-feather: ^2.0.10
  react-icons: ^5.7.0
  react-inlinesvg: ^4.5.0
  react-server-dom-webpack: 19.3.1
  storybook: 10.6.9
  svgo: ^4.1.0
  unplugin: ^3.8.0
  vite: 8.4.4
  webpack: ^5.113.0
