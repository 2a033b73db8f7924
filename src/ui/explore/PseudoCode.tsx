import { useEffect, useRef } from 'react';
import { useSelect } from '../context';

export function PseudoCode() {
  const { code } = useSelect(({ run }) => run.algorithm);
  const activeKey = useSelect(({ run }) => run.frame?.step.line);
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    // `scrollIntoView` is not used, because on a narrow screen it would scroll the page away from the pictures.
    const line = activeKey && box.current?.querySelector<HTMLElement>('[aria-current]');
    if (!line || !box.current) return;
    const { scrollTop, clientHeight } = box.current;
    const isInView =
      line.offsetTop >= scrollTop && line.offsetTop + line.offsetHeight <= scrollTop + clientHeight;
    if (!isInView) box.current.scrollTop = line.offsetTop - clientHeight / 2;
  }, [activeKey]);
  return (
    <section ref={box} className="code card" aria-label="Pseudo-code" tabIndex={0}>
      {code.map(({ title, lines }) => (
        <div key={title}>
          <h2>{title}</h2>
          <ol>
            {lines.map(({ key, depth, text }) => (
              <li
                key={text}
                style={{ paddingLeft: `${1.3 + 0.9 * depth}em` }}
                aria-current={key && key === activeKey ? 'step' : undefined}
              >
                {text}
              </li>
            ))}
          </ol>
        </div>
      ))}
    </section>
  );
}
