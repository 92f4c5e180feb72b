import Autocomplete from "@mui/material/Autocomplete";
import BottomNavigation from "@mui/material/BottomNavigation";
import BottomNavigationAction from "@mui/material/BottomNavigationAction";
import MuiCheckbox from "@mui/material/Checkbox";
import ListItemButton from "@mui/material/ListItemButton";
import MenuItem from "@mui/material/MenuItem";
import MenuList from "@mui/material/MenuList";
import { Choice, icon, three } from "./parts.jsx";

export const mui = {
  muiList: (
    <Choice>
      {(value, choose) =>
        three((key, disabled) => (
          <ListItemButton
            key={key}
            disabled={disabled}
            selected={key === value}
            onClick={() => choose(key)}
          >
            {icon}
          </ListItemButton>
        ))
      }
    </Choice>
  ),
  muiMenu: (
    <Choice>
      {(value, choose) => (
        <MenuList>
          {three((key, disabled) => (
            <MenuItem
              key={key}
              disabled={disabled}
              selected={key === value}
              onClick={() => choose(key)}
            >
              {icon}
            </MenuItem>
          ))}
        </MenuList>
      )}
    </Choice>
  ),
  muiBottomNavigation: (
    <Choice>
      {(value, choose) => (
        <BottomNavigation value={value} onChange={(_, key) => choose(key)}>
          {three((key, disabled) => (
            <BottomNavigationAction key={key} value={key} disabled={disabled} icon={icon} />
          ))}
        </BottomNavigation>
      )}
    </Choice>
  ),
  muiAutocomplete: (
    <Autocomplete
      options={["a", "b", "c"]}
      getOptionDisabled={(option) => option === "c"}
      renderOption={({ key, ...props }) => (
        <li key={key} {...props}>
          {icon}
        </li>
      )}
      renderInput={({ slotProps }) => (
        <div ref={slotProps.input.ref}>
          <input {...slotProps.htmlInput} />
        </div>
      )}
    />
  ),
  muiCheckboxes: three((key, disabled) => (
    <MuiCheckbox
      key={key}
      defaultChecked={key === "a"}
      disabled={disabled}
      icon={icon}
      checkedIcon={icon}
    />
  )),
};
