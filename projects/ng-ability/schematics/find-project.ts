import { normalize, type Path } from '@angular-devkit/core';
import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type ProjectDefinition, readWorkspace } from '@schematics/angular/utility';

export interface Project {
  readonly name: string;
  readonly definition: ProjectDefinition;
  /** Where its code lives, such as `/src/app`. */
  readonly folder: Path;
}

/** The named project, or the workspace's only application. */
export async function findProject(tree: Tree, name: string | undefined): Promise<Project> {
  const { projects } = await readWorkspace(tree);
  const applications = [...projects].filter(([, project]) => isApplication(project));
  name ??= applications.length === 1 ? applications[0][0] : '';
  const definition = projects.get(name);
  if (!definition) {
    throw new SchematicsException(
      `Choose a project with --project: ${[...projects.keys()].join(', ')}.`,
    );
  }
  const sourceRoot = definition.sourceRoot ?? `${definition.root}/src`;
  return {
    name,
    definition,
    folder: normalize(`/${sourceRoot}/${isApplication(definition) ? 'app' : 'lib'}`),
  };
}

export async function findApplication(tree: Tree, name: string | undefined): Promise<Project> {
  const project = await findProject(tree, name);
  if (!isApplication(project.definition)) {
    throw new SchematicsException(
      `${project.name} is a library. Choose an application with --project.`,
    );
  }
  return project;
}

export function isApplication(project: ProjectDefinition): boolean {
  return project.extensions['projectType'] === 'application';
}
