import type { TaskRequirement } from '../../../models/tasks.js';
import type { Context } from './context.js';
import type { Element } from './element.js';
import { readLimits } from './limits.js';
import { readHeads } from './values.js';

/** The one or more `Requirements` of any kind of cover. */
export function readRequirements(cover: Element, { skillIds }: Context): TaskRequirement[] {
  const elements = cover.few('Requirements');
  if (elements.length === 0) throw cover.missing(['Requirements'], 'Add <Requirements>');
  return elements.map((element) => {
    const [child, attribute] = [element.optional('Skill'), element.attribute('skill')];
    if (child && attribute) throw child.error(`${element.tag} has <Skill> as well as the attribute skill`, 'Keep one');
    const skill = child?.value() ?? attribute;
    return { ...(skill && { skill: skillIds.resolve(skill) }), limits: readLimits(element, '', readHeads) };
  });
}
