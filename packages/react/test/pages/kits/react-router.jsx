import { MemoryRouter, NavLink } from "react-router";
import { icon } from "./parts.jsx";

export const router = {
  routerLinks: (
    <MemoryRouter initialEntries={["/a"]}>
      <NavLink to="/a">{icon}</NavLink>
      <NavLink to="/b">{icon}</NavLink>
    </MemoryRouter>
  ),
};
