import iconlayer from "@iconlayer/compiler/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [iconlayer({ report: true })] });
