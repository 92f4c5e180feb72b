packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true
lockfileIncludeTarballUrl: false

allowBuilds:
  esbuild: false
  sharp: false

catalog:
  "@heroicons/react": ^2.2.0
  "@phosphor-icons/core": ^2.1.1
  "@phosphor-icons/react": ^2.1.10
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
  react-dom: 19.3.1
  react-icons: ^5.7.0
  react-inlinesvg: ^4.5.0
  react-server-dom-webpack: 19.3.1
  storybook: 10.6.9
  svgo: ^4.1.0
  unplugin: ^3.8.0
  vite: 8.4.4
  webpack: ^5.113.0
