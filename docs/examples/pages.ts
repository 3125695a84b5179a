// Stand-ins for the reader's own pages.
import { Component } from '@angular/core';

@Component({ selector: 'app-admin', template: 'Admin' })
export class AdminPage {}

@Component({ selector: 'app-edit', template: 'Edit' })
export class EditPage {}

@Component({ selector: 'app-report', template: 'Report' })
export class ReportPage {}

@Component({ selector: 'app-upgrade', template: 'Upgrade' })
export class UpgradePage {}
