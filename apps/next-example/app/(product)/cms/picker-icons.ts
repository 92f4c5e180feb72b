export { Search, SearchX } from "lucide-react";
