import { DEFAULT_OPTIONS, SEARCH_SECONDS } from '../../algorithms/params';
import { pluralise } from '../../graph/words';
import { changeSettings } from '../../lab/workspace';
import { SelectField } from '../../ui/common/Field';
import { useLab, useWorkspace } from '../../ui/context';

export default function TimeLimitField() {
  const lab = useLab();
  const { searchSeconds = DEFAULT_OPTIONS.timeLimit } = useWorkspace().settings;
  return (
    <SelectField
      label="Time limit"
      value={String(searchSeconds)}
      onChange={(value) =>
        changeSettings(lab, { searchSeconds: SEARCH_SECONDS.find((seconds) => seconds === Number(value)) })
      }
    >
      {SEARCH_SECONDS.map((seconds) => (
        <option key={seconds} value={seconds}>
          {seconds < 60 ? pluralise(seconds, 'second') : pluralise(seconds / 60, 'minute')}
        </option>
      ))}
    </SelectField>
  );
}
