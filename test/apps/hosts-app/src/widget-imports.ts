import { FormField } from '@angular/forms/signals';
import { NzButtonModule } from 'ng-zorro-antd/button';
import { NzCheckboxModule } from 'ng-zorro-antd/checkbox';
import { NzDropdownModule } from 'ng-zorro-antd/dropdown';
import { NzInputNumberModule } from 'ng-zorro-antd/input-number';
import { NzMenuModule } from 'ng-zorro-antd/menu';
import { NzSelectModule } from 'ng-zorro-antd/select';
import { NzSwitchModule } from 'ng-zorro-antd/switch';
import { NzTabsModule } from 'ng-zorro-antd/tabs';
import { Button } from 'primeng/button';
import { Checkbox } from 'primeng/checkbox';
import { DatePicker } from 'primeng/datepicker';
import { InputNumber } from 'primeng/inputnumber';
import { Menu } from 'primeng/menu';
import { Select } from 'primeng/select';
import { SplitButton } from 'primeng/splitbutton';
import { TabsModule } from 'primeng/tabs';
import { ToggleSwitch } from 'primeng/toggleswitch';

/** What a test's template may use of PrimeNG, ng-zorro and signal forms. */
export const WIDGET_IMPORTS = [
  FormField,
  NzButtonModule,
  NzCheckboxModule,
  NzDropdownModule,
  NzInputNumberModule,
  NzMenuModule,
  NzSelectModule,
  NzSwitchModule,
  NzTabsModule,
  Button,
  Checkbox,
  DatePicker,
  InputNumber,
  Menu,
  Select,
  SplitButton,
  TabsModule,
  ToggleSwitch,
];
