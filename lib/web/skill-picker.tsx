import type { JSX } from 'preact';

interface SkillPickerProps {
  readonly label: string;
  /** What choosing no skill is called. */
  readonly all: string;
  readonly skills: readonly string[];
  readonly skill: string | undefined;
  onSkill(skill: string | undefined): void;
}

/** Shows nothing where there are no skills. */
export function SkillPicker({ label, all, skills, skill, onSkill }: SkillPickerProps): JSX.Element | null {
  if (skills.length === 0) return null;
  return (
    <label class="skill-picker">
      {label}
      <select
        value={skill === undefined ? -1 : skills.indexOf(skill)}
        onChange={({ currentTarget }) => onSkill(skills[Number(currentTarget.value)])}
      >
        <option value={-1}>{all}</option>
        {skills.map((own, place) => (
          <option key={own} value={place}>
            {own}
          </option>
        ))}
      </select>
    </label>
  );
}
